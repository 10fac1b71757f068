import { undo } from '@backstitch/core'
import { version } from 'react'
import { version as domVersion } from 'react-dom'
import { useSelector } from 'react-redux'
import { expect, inject, it } from 'vitest'
import { versionsRunning } from '../../../tools/oldest/loadedVersions.js'

it('runs on the oldest peers with React 18, and on newer ones with React 19', () => {
  const unreadable = new Proxy({}, { get: () => expect.unreachable() })
  const isOldest = {
    react: version.startsWith('18.0.0'),
    reactDom: domVersion.startsWith('18.0.0'),
    // It tells no version, and is bundled. 9.1 added this.
    reactRedux: !('withTypes' in useSelector),
    toolkit: versionsRunning(() => undo(unreadable))['@reduxjs/toolkit'] === '2.0.0',
  }
  const is = inject('reactMajor') === 18
  expect(isOldest).toEqual({ react: is, reactDom: is, reactRedux: is, toolkit: is })
})
