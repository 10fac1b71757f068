/* Small pictures that suit the sample drawing, and show on blank paper too. */
import { newId } from '../drawing/model/create'
import type { Group, Shape } from '../drawing/model/shapes'
import { moved } from '../drawing/model/transform'
import { box, fade, flat, named, path } from '../drawing/sample'

const [RED, WHITE, DARK, GOLD] = ['#e5484d', '#fff0dc', '#2a1b4d', '#ffd66b']

const FIGURES = {
  Lighthouse: () => [
    path('polygon', '806,452 816,318 846,318 856,452', flat(WHITE)),
    path('polygon', '809,412 811,384 851,384 853,412', flat(RED)),
    path('polygon', '813,360 815,334 847,334 849,360', flat(RED)),
    box('rectangle', [818, 296, 26, 22], flat(GOLD)),
    path('polygon', '810,297 831,274 852,297', flat(DARK)),
  ],
  Cloud: () => [
    box('rectangle', [90, 222, 160, 34], { ...flat('#f3c6e0'), radius: 17 }),
    box('ellipse', [114, 200, 62, 54], flat('#f3c6e0')),
    box('ellipse', [152, 186, 72, 68], flat('#f3c6e0')),
  ],
  Dinghy: () => [
    path('polygon', '760,470 760,552 704,552', flat('#7fe3d0')),
    path('polygon', '692,558 796,558 778,580 710,580', flat(DARK)),
  ],
  Buoy: () => [
    path('polygon', '106,556 122,496 138,496 154,556', flat(RED)),
    box('ellipse', [119, 476, 22, 22], flat(GOLD)),
    box('rectangle', [96, 552, 68, 14], { ...flat(WHITE), radius: 7 }),
  ],
  Moon: () => [box('ellipse', [826, 62, 64, 64], fade('#fffbe6', '#cfc4f5'))],
}

export const FIGURE_NAMES = Object.keys(FIGURES) as (keyof typeof FIGURES)[]

/** Sets a shape beside the copies that came before it. */
const beside = (copies: number) => (shape: Shape) => moved(shape, { x: (copies % 4) * -36, y: 0 })

export function drawFigure(name: keyof typeof FIGURES, copies: number): Group {
  return { type: 'group', id: newId(), name, shapes: FIGURES[name]().map(beside(copies)) }
}

export function drawBalloon(copies: number) {
  const envelope = named('Balloon', box('ellipse', [520, 170, 84, 96], flat(RED)))
  const basket = named('Basket', path('polygon', '547,272 577,272 572,296 552,296', flat(DARK)))
  return { envelope: beside(copies)(envelope), basket: beside(copies)(basket) }
}
