import { Shapes } from 'lucide-react'
import type { DocumentKind } from '../documents/documentKind'
import { Thumbnail } from './art/Thumbnail'
import { CanvasView } from './canvas/CanvasView'
import { colleague } from './colleague'
import { commands } from './editing/commands'
import { editOperations } from './editing/editOperations'
import { retarget } from './editing/retarget'
import { drawingSlice } from './editing/slice'
import { readDrawing, writeDrawing } from './files/format'
import { toPng, toSvg } from './files/pictures'
import { ListView } from './list/ListView'
import type { Drawing } from './model/shapes'
import { drawingPrintable } from './printout'
import { drawSample } from './sample'

export const kind: DocumentKind<Drawing, string[]> = {
  id: drawingSlice.name,
  name: 'Drawing',
  extension: 'drawing',
  icon: Shapes,
  reducer: drawingSlice.reducer,
  commands,
  views: [
    { id: 'canvas', name: 'Canvas', component: CanvasView },
    { id: 'shapes', name: 'Shape list', component: ListView },
  ],
  thumbnail: Thumbnail,
  read: readDrawing,
  write: writeDrawing,
  exporters: [
    { name: 'SVG', extension: 'svg', write: toSvg },
    { name: 'PNG', extension: 'png', write: toPng },
  ],
  edit: editOperations,
  retarget,
  colleague,
  printable: drawingPrintable,
  sample: { title: 'Evening sail', build: drawSample },
}
