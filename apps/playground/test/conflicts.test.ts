import 'fake-indexeddb/auto'
import { clearHistory, redo, revert, selectEntries, transaction, undo } from '@backstitch/core'
import { beforeEach, expect, it, vi } from 'vitest'
import { createEditorStore } from '../src/app/store'
import { colleagueEdited } from '../src/documents/documentActions'
import { dispatchTo, scopeOf, selectDocument } from '../src/documents/documentAddress'
import { kindOf } from '../src/documents/kinds'
import { addDocument } from '../src/documents/opening'
import * as draw from '../src/drawing/editing/slice'
import { boxShape } from '../src/drawing/model/create'
import { typed } from '../src/notes/noteSlice'
import { defaultPageSetup, pageSetupChanged } from '../src/printing/pageSetup'
import { notify } from '../src/ui/notify'

vi.mock('../src/ui/notify')
beforeEach(() => void vi.mocked(notify).mockClear())

const shape = (id) => ({
  ...boxShape('ellipse', { x: 0, y: 0, width: 9, height: 9 }),
  id,
  name: id,
})
const group = (id, ...shapes) => ({ type: 'group', id, name: id, shapes })
const HARBOUR = {
  shapes: [group('Boat', shape('Sail'), shape('Jib'), shape('Hull')), shape('Sun')],
}
const move = (...ids) => draw.shapesMoved({ ids, by: { x: 1, y: 1 } })
const remove = (...ids) => draw.shapesDeleted({ ids })
const said = () => vi.mocked(notify).mock.calls.map((parts) => parts.join(' | '))

async function open(kind, content, title = 'Harbour', store = createEditorStore()) {
  await store.dispatch(addDocument({ kind, title, content, pageSetup: defaultPageSetup }))
  const tab = store.getState().workspace.tabs.at(-1)
  const scope = scopeOf(tab)
  const now = () => selectDocument(store.getState(), tab)
  const receive = (body) => store.dispatch(colleagueEdited({ ...tab, body: { ...now(), ...body } }))
  return {
    store,
    tab,
    scope,
    now,
    receive,
    mine: dispatchTo(tab, store.dispatch),
    theirs: (action) => receive({ content: kindOf(tab).reducer(now(), action).content }),
    undo: () => store.dispatch(undo({ scope })),
    redo: () => store.dispatch(redo({ scope })),
    revertFirst: () =>
      store.dispatch(revert(selectEntries(store.getState(), scope)[0].id, { scope })),
  }
}

it.each([
  [
    remove('Sail'),
    remove('Boat'),
    'Could not undo: Delete Sail | Sail could not return, as its group is gone.',
  ],
  [move('Boat'), move('Boat'), 'Could not undo: Move Boat | Boat was moved since.'],
  [move('Boat'), move('Jib'), 'Partly undone: Move Boat | Jib was moved since.'],
  [move('Boat'), remove('Sail'), 'Partly undone: Move Boat | Sail is no longer in the document.'],
  [
    remove('Sun'),
    draw.shapeAdded(shape('Sun')),
    'Could not undo: Delete Sun | Sun is already back.',
  ],
])('names the shape in a conflict of a drawing, %#', async (mine, theirs, message) => {
  const drawing = await open('drawing', HARBOUR)
  drawing.mine(mine)
  drawing.theirs(theirs)
  drawing.undo()
  expect(said()).toEqual([message])
})

it('says that a redo could not be done', async () => {
  const drawing = await open('drawing', HARBOUR)
  drawing.mine(move('Sun'))
  drawing.undo()
  drawing.theirs(remove('Sun'))
  drawing.redo()
  expect(said()).toEqual(['Could not redo: Move Sun | Sun is no longer in the document.'])
})

it('does not put your own later step down to a colleague', async () => {
  const drawing = await open('drawing', HARBOUR)
  drawing.mine(draw.shapeAdded(shape('Gull')))
  drawing.mine(move('Gull'))
  drawing.revertFirst()
  expect(said()[0]).toMatch(
    /^Done: Revert .* \| Gull was removed with the later changes to it\. Undo/,
  )
})

it('names the step in a note whose words are gone, and a page setup that was changed', async () => {
  const note = await open('note', { text: '' })
  const from = { start: 0, end: 0 }
  note.mine(pageSetupChanged({ ...defaultPageSetup, paper: 'A5' }))
  note.mine(typed({ ...from, text: 'Ahoy', from }))
  note.receive({ content: { text: '' }, pageSetup: { ...defaultPageSetup, paper: 'A3' } })
  note.undo()
  note.undo()
  expect(said()).toEqual([
    expect.stringMatching(
      /^Could not undo: Typ.* \| Later changes have left nothing of that step\.$/,
    ),
    'Could not undo: Change page setup | The page setup was changed since.',
  ])
})

async function moveSunToSky() {
  const sky = await open('drawing', { shapes: [] }, 'Sky')
  const harbour = await open('drawing', HARBOUR, 'Harbour', sky.store)
  sky.store.dispatch(
    transaction('Send Sun', (inner) => {
      dispatchTo(harbour.tab, inner)(remove('Sun'))
      dispatchTo(sky.tab, inner)(draw.shapeAdded(shape('Sun')))
    }),
  )
  return { sky, harbour }
}

it('names the shape that cannot come back from another document', async () => {
  const { sky, harbour } = await moveSunToSky()
  sky.store.dispatch(clearHistory({ scope: sky.scope }))
  harbour.undo()
  expect(said()[0]).toMatch(/^Could not undo: Send Sun \| Sun could not move, as one of its two/)
})

it('says in which document a shape lost its later changes, and how to get them back', async () => {
  const { sky, harbour } = await moveSunToSky()
  sky.mine(move('Sun'))
  harbour.undo()
  expect(said()[0]).toMatch(/\(in “Sky”\) \| Sun was removed with the later changes to it\. Undo/)
  sky.undo()
  expect(sky.now().content.shapes).toMatchObject([{ id: 'Sun', x: 1 }])
  expect(harbour.now().content.shapes).toHaveLength(1)
})
