import type { Box, PageLayout } from './pageLayout'

export interface Placement {
  pageCount: number
  /** The part of the picture, in its own units, that fills the body of a page. */
  viewOf(index: number): Box
}

/** Scales a picture to one page, or tiles it row by row at actual size, as the setup says. */
export function placePicture(picture: Box, mmPerUnit: number, layout: PageLayout): Placement {
  const { body, setup } = layout
  if (setup.scaling !== 'actual') return { pageCount: 1, viewOf: () => picture }
  const width = body.width / mmPerUnit
  const height = body.height / mmPerUnit
  const columns = tilesToCover(picture.width, width)
  return {
    pageCount: columns * tilesToCover(picture.height, height),
    viewOf: (index) => ({
      x: picture.x + (index % columns) * width,
      y: picture.y + Math.floor(index / columns) * height,
      width,
      height,
    }),
  }
}

function tilesToCover(length: number, tile: number): number {
  // A picture that fits exactly must not get another page for a rounding error.
  return Math.max(1, Math.ceil(length / tile - 1e-6))
}
