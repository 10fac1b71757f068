import { dirname } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { parseOptions } from '../options.js'
import { chartOf } from '../report/chart.js'
import { withResults } from '../report/docs.js'
import { conditionsOf, reportOf } from '../report/report.js'
import { runRounds } from '../rounds.js'

describe('rounds', () => {
  const jobs = [{ id: 'a' }, { id: 'b' }]

  it('take turns and give medians', () => {
    const order = []
    const { results } = runRounds(jobs, { rounds: 3 }, ({ id }, round) => {
      order.push(id)
      return { figures: { edit: [9, 1, 2][round], byDepth: [round] }, seconds: 0 }
    })
    expect(order.join('')).toBe('abbaab')
    expect(results.get('a')).toEqual({ edit: 2, byDepth: [1] })
  })

  it('give up on a job that does not finish', () => {
    const order = []
    const { results } = runRounds(jobs, { rounds: 3 }, ({ id }) => {
      order.push(id)
      return { figures: id === 'a' ? undefined : { edit: 1 }, seconds: 30 }
    })
    expect(order.join('')).toBe('abbb')
    expect(results.get('a')).toBeNull()
  })

  it.each([
    [0.1, 'abc'],
    [3.4, 'abcba'],
    [3.5, 'abcbaab'],
  ])('are whole, and as many as fit in %d minutes', (minutes, expected) => {
    const order = []
    const all = [...jobs, { id: 'c', once: true }]
    const { rounds } = runRounds(all, { rounds: 5, minutes }, ({ id }) => {
      order.push(id)
      return { figures: { edit: 1 }, seconds: 30 }
    })
    expect(order.join('')).toBe(expected)
    expect(rounds).toBe(order.filter((id) => id === 'a').length)
  })
})

describe('the report', () => {
  const results = new Map([
    ['list/bare', { edit: 10, memory: 0 }],
    ['list/backstitch/100', { edit: 24, undo: 8, memory: 3 }],
    ['list/redux-undo/100', null],
    ['list/zundo/100', { edit: 30, undo: 1, memory: 100 }],
    ['list/travels/100', { edit: 30, undo: 9, memory: 2 }],
  ])
  const options = { conditions: conditionsOf({ rounds: 1, traces: '.' }), limits: ['100', 'none'] }
  const printed = async (figures) => (await reportOf(figures, options)).replace(/ +/g, ' ')

  it('holds each figure against its target, and leaves out what was not measured', async () => {
    const report = await printed(results)
    expect(report).toContain('µs per edit | 2 × 10.0 bare + 2 | 24 | ≤ 22 | **missed**')
    expect(report).toContain("edit / zundo's | 24.0 / 30.0 µs | 0.8 | ≤ 1 | met")
    expect(report).toContain("travels's | 2.50 / 2.00 MB | 1.25 | ≤ 1.25 | met")
    expect(report).toContain('µs per undo | 1.5 × 10.0 bare + 5 | 8 | ≤ 20 | met')
    expect(report).toContain('3 of 4 targets met')
    expect(report).toContain('Did not finish: list/redux-undo')
    expect(report).toContain('Traces not found: sveltecomponent')
  })

  it('leads with the default limit, and names the limit of each table', async () => {
    const both = new Map(results).set('list/backstitch/none', { edit: 77, undo: 8, memory: 3 })
    expect(await printed(both)).toMatch(
      /edit \(µs\), limit of 100\n[^#]*\| 24.0 \|.*edit \(µs\), no limit\n[^#]*\| 77.0 \|/s,
    )
  })

  it("allows a drag's step more beside a colleague, and judges none without the bare store", async () => {
    const report = await printed(
      new Map([
        ['drag-array-gesture/bare', { step: 50 }],
        ['drag-array-gesture/backstitch/100', { step: 71 }],
        ['drag-array-shared-gesture/bare', { step: 50 }],
        ['drag-array-shared-gesture/backstitch/100', { step: 200 }],
        ['drag-array-merged/backstitch/100', { step: 1 }],
      ]),
    )
    expect(report).toContain('| 71 | ≤ 70 | **missed**')
    expect(report).toContain('| 200 | ≤ 200 | met')
    expect(report).toContain('1 of 2 targets met')
  })

  it.each([
    [0.2, '0 | ≤ 1.25 | met'],
    [3, '∞ | ≤ 1.25 | **missed**'],
  ])('judges %d MB against a peer that retains nothing', async (memory, verdict) => {
    const lean = new Map(results)
      .set('list/backstitch/100', { ...results.get('list/backstitch/100'), memory })
      .set('list/travels/100', { ...results.get('list/travels/100'), memory: 0 })
    expect(await printed(lean)).toContain(`0.00 MB | ${verdict}`)
  })

  it('draws bars in proportion, and names who did not finish', () => {
    const chart = chartOf(results)
    const firstBar = (name) => Number(chart.match(`class="${name}".*?width="(\\d+)"`)[1])
    expect(firstBar('travels') / firstBar('bare')).toBeCloseTo(3, 1)
    expect(chart).toMatch(/class="redux-undo".*did not finish/)
  })

  it('replaces only what is between the markers', () => {
    const page = (body) => `a\n<!-- results:start -->\n\n${body}\n<!-- results:end -->\nz`
    expect(withResults(page('old'), 'new')).toBe(page('new'))
    expect(() => withResults('no markers', 'new')).toThrow('needs <!-- results:start -->')
  })
})

describe('options', () => {
  it('write the docs only for a whole run', () => {
    const runs = [[], ['-w', 'list'], ['-c', 'bare'], ['-l', 'none'], ['--dry']]
    expect(runs.map((args) => parseOptions(args).writesDocs)).toEqual([
      true,
      false,
      false,
      false,
      false,
    ])
  })

  it('find the traces through BACKSTITCH_TRACES, unless --traces names them', () => {
    onTestFinished(() => vi.unstubAllEnvs())
    const [here, above] = [import.meta.dirname, dirname(import.meta.dirname)]
    vi.stubEnv('BACKSTITCH_TRACES', undefined)
    expect(parseOptions([]).traces).toBeUndefined()
    vi.stubEnv('BACKSTITCH_TRACES', here)
    expect(parseOptions([]).traces).toBe(here)
    expect(parseOptions(['--traces', above]).traces).toBe(above)
    vi.stubEnv('BACKSTITCH_TRACES', 'absent')
    expect(() => parseOptions([])).toThrow('BACKSTITCH_TRACES names no folder')
  })

  it.each([
    [['-w', 'lists'], 'no workload named "lists"'],
    [['-c', 'zustand'], 'no contender named "zustand"'],
    [['-l', '50'], 'no limit named "50"'],
    [['-r', '0'], 'whole number'],
    [['-m', 'soon'], 'a number above 0'],
    [['--save', 'absent/run.json'], 'in no folder'],
    [['--traces', 'absent'], 'names no folder'],
  ])('refuse %j', (args, message) => {
    expect(() => parseOptions(args)).toThrow(message)
  })
})
