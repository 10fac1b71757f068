import { describe, expect, it } from 'vitest'
import { toSvg } from '../../src/drawing/files/pictures'
import { kind } from '../../src/drawing/kind'
import { textShape } from '../../src/drawing/model/create'
import { TYPE_NAMES } from '../../src/drawing/model/names'
import { square } from './drawingEditor'
import { content } from './fixtures/version-1.drawing.json'

describe('the reader', () => {
  it('opens a drawing of version 1 with every type of shape, and writes it back the same', () => {
    const drawing = kind.read(content)
    expect(drawing.shapes.map(({ type }) => type)).toEqual(Object.keys(TYPE_NAMES))
    expect(kind.write(drawing)).toEqual(content)
    expect(kind.read(drawing)).toEqual(drawing)
  })

  const changed = (id, change) => ({
    shapes: content.shapes.map((shape) => (shape.id === id ? { ...shape, ...change } : shape)),
  })
  const { style } = content.shapes[0]

  it.each([
    ['a newer version', { version: 3, layers: [] }, /version 3/],
    ['no shapes', { version: 1 }, /shapes/],
    ['an unknown type', changed('pie', { type: 'star' }), /type/],
    ['a doubled id', changed('pie', { id: 'arc' }), /Two shapes have the id "arc"/],
    ['a number as text', changed('pie', { x: '5' }), /expected number/],
    ['a negative size', changed('pie', { width: -1 }), /width/],
    ['a path without points', changed('line', { points: [] }), /points/],
    ['a colour that is none', changed('pie', { style: { ...style, stroke: 'url(#a)' } }), /colour/],
    ['a linked image', changed('image', { src: 'photo.png' }), /embedded/],
  ])('refuses %s, and says so', (_, data, cause) => {
    expect(() => kind.read(data)).toThrow(cause)
  })
})

describe('an exported SVG', () => {
  const svgOf = async (shapes, title = 'Title') => (await toSvg({ shapes }, title)).text()

  it('is cropped to the ink, at actual size', async () => {
    expect(await svgOf([square('a', -300, 50)])).toContain(
      'width="119" height="119" viewBox="-309 41 119 119"',
    )
  })

  it('escapes markup, and replaces what XML cannot hold', async () => {
    const svg = await svgOf(
      [textShape('<script>]]>&\u0000\ud800', { x: 0, y: 0 })],
      '</title>\u0008',
    )
    expect(svg).toContain('>&lt;script&gt;]]&gt;&amp;\ufffd\ufffd</tspan>')
    expect(svg).toContain('<title>&lt;/title&gt;\ufffd</title>')
  })
})
