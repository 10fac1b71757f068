/**
 * Times a drag step and an undo in a drawing of 2,000 shapes, all in sight, with the inspector open.
 *
 * Each input is sent at the start of a frame, and timed until the main thread has finished that
 * frame: handlers, reducers, history, React, style, layout and paint. Turning the paint into pixels
 * happens on other threads, and shows only in the frame rate. The CPU column is the mean of the main
 * thread's own time, which other programs on the machine disturb far less. The history's
 * column is the part of that time which a profile of the same drag, made again, finds in Backstitch.
 */
import { cpus } from 'node:os'
import { CanvasDriver } from '../e2e/drawingCanvas'
import { expect, test } from '../e2e/editor'
import { pathShape, stockShape } from '../src/drawing/model/create'
import { FILLS } from '../src/drawing/model/shapes'
import { scaled } from '../src/drawing/model/transform'
import { TOOLS } from '../src/drawing/tools'
import { historyShare } from './historyShare'

const SHAPES = 2000
const COLUMNS = 50
const GAP = 60
const DRAG_STEPS = 200
const UNDOS = 60
const BUDGET_MS = { frame: 16, allShapes: 50, history: 2 }
const TYPES = TOOLS.flatMap(({ type }) => type ?? [])

const placeOf = (index) => ({ x: (index % COLUMNS) * GAP, y: Math.floor(index / COLUMNS) * GAP })

/**
 * Every type of shape and every fill in turn. A pen stroke has 40 points. One shape in 11 is
 * rotated, and one in 13 translucent.
 */
function shapeNumber(index) {
  const type = TYPES[index % TYPES.length]
  const look = { fill: FILLS[index % FILLS.length], opacity: index % 13 === 0 ? 0.5 : 1 }
  const { x, y } = placeOf(index)
  const wave = Array.from({ length: 40 }, (_, i) => ({
    x: x + i * 4 - 80,
    y: y + Math.sin(i / 3) * 50,
  }))
  const shape = type === 'pen' ? pathShape(type, wave, look) : stockShape(type, { x, y }, look)
  const small = scaled(shape, shape, { x: 0.5, y: 0.5 }, { x: 0.3, y: 0.3 })
  return { ...small, rotation: index % 11 === 0 ? 20 : 0 }
}

/** Runs in the page. Fails unless each input has moved the shape by the end of its own frame. */
async function timeFrames(shape, inputs) {
  const stage = shape.closest('.drawing-stage')
  // A shape moves by its own attributes, or with the whole of its layer.
  const place = () => shape.outerHTML + shape.closest('svg > g').getAttribute('transform')
  const channel = new MessageChannel()
  const times = []
  const began = performance.now()
  for (const { type, ...details } of inputs) {
    const before = place()
    await new Promise(requestAnimationFrame)
    const start = performance.now()
    const Input = type === 'keydown' ? KeyboardEvent : PointerEvent
    stage.dispatchEvent(new Input(type, { bubbles: true, cancelable: true, ...details }))
    await new Promise((resolve) => {
      channel.port1.onmessage = resolve
      channel.port2.postMessage(null)
    })
    times.push(performance.now() - start)
    if (place() === before) throw new Error(`A ${type} moved nothing.`)
  }
  return { times, rate: (inputs.length * 1000) / (performance.now() - began) }
}

function summary({ times, rate }) {
  const sorted = times.toSorted((a, b) => a - b)
  const at = (part) => Number(sorted[Math.ceil(sorted.length * part) - 1].toFixed(1))
  return {
    'median ms': at(0.5),
    '95% ms': at(0.95),
    'worst ms': at(1),
    'frames/s': Math.round(rate),
  }
}

async function measure(shape, inputs) {
  const devtools = await shape.page().context().newCDPSession(shape.page())
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' })
  const result = await shape.evaluate(timeFrames, inputs)
  const { metrics } = await devtools.send('Performance.getMetrics')
  await devtools.detach()
  const seconds = metrics.find(({ name }) => name === 'TaskDuration').value
  return { ...summary(result), 'CPU ms': Number(((seconds * 1000) / inputs.length).toFixed(1)) }
}

async function profile(shape, inputs) {
  const devtools = await shape.page().context().newCDPSession(shape.page())
  await devtools.send('Profiler.enable')
  await devtools.send('Profiler.start')
  await shape.evaluate(timeFrames, inputs)
  const recorded = await devtools.send('Profiler.stop')
  await devtools.detach()
  return historyShare(shape.page(), recorded.profile)
}

test(`a drag step and an undo among ${SHAPES} shapes`, async ({ editor, page, browser }) => {
  const shapes = Array.from({ length: SHAPES }, (_, index) => shapeNumber(index))
  const isInLeftHalf = (i) => i % COLUMNS < COLUMNS / 2
  const index = shapes.findIndex(
    ({ type, style }, i) =>
      i > SHAPES / 2 && isInLeftHalf(i) && type === 'rectangle' && style.fill === 'solid',
  )
  await editor.open()
  await editor.importDocument('drawing', 'Benchmark', { shapes })
  await expect(editor.inspector).toBeVisible()
  const canvas = new CanvasDriver(page)
  await expect(canvas.shapes).toHaveCount(SHAPES)
  const shape = canvas.shapes.nth(index)

  async function drag(steps) {
    const { x, y, width, height } = await shape.boundingBox()
    const [left, top] = [x + width / 2, y + height / 2]
    await page.mouse.move(left, top)
    await page.mouse.down()
    const moves = Array.from({ length: steps }, (_, step) => ({
      type: 'pointermove',
      pointerId: 1,
      pointerType: 'mouse',
      clientX: left + (step % 100) + 5,
      clientY: top,
    }))
    const result = await measure(shape, moves)
    const share = await profile(shape, moves)
    await page.mouse.up()
    // Left where it is, the shape could lie under another, which the next press would then take.
    await canvas.stage.press('ControlOrMeta+z')
    return { ...result, 'history ms': Number((share * result['CPU ms']).toFixed(2)) }
  }

  const results = { 'drag step': await drag(DRAG_STEPS) }
  for (let entry = 0; entry < UNDOS; entry++) {
    await page.getByLabel('Y', { exact: true }).fill(String(shapes[index].y + entry + 1))
    await canvas.stage.focus()
  }
  const modifier = process.platform === 'darwin' ? 'metaKey' : 'ctrlKey'
  const undos = Array(UNDOS).fill({ type: 'keydown', key: 'z', code: 'KeyZ', [modifier]: true })
  results.undo = await measure(shape, undos)
  await editor.menu('View', 'History inspector')
  const redos = undos.map((undo) => ({ ...undo, shiftKey: true }))
  await shape.evaluate(timeFrames, redos)
  results['undo, inspector closed'] = await measure(shape, undos)
  // The left half of every row: each layer has shapes that move and shapes that stay.
  const corner: [number, number] = [(COLUMNS / 2 - 0.5) * GAP, (SHAPES / COLUMNS) * GAP]
  await canvas.holding('Shift', () => canvas.drag([-GAP / 2, -GAP / 2], corner))
  await expect(canvas.title).toHaveText(`${SHAPES / 2} shapes`)
  results[`drag step, ${SHAPES / 2} scattered`] = await drag(DRAG_STEPS / 4)
  await canvas.stage.press('ControlOrMeta+a')
  const all = await drag(DRAG_STEPS)
  results[`drag step, all ${SHAPES} selected`] = all

  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`)
  console.table(results)
  expect.soft(results['drag step']['median ms']).toBeLessThan(BUDGET_MS.frame)
  expect.soft(results.undo['median ms']).toBeLessThan(BUDGET_MS.frame)
  expect.soft(all['CPU ms']).toBeLessThan(BUDGET_MS.allShapes)
  expect.soft(all['history ms']).toBeLessThan(BUDGET_MS.history)
})
