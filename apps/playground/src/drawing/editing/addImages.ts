import { transaction } from '@backstitch/core'
import type { DocumentThunk } from '../../documents/documentKind'
import { notifyFailure } from '../../ui/notify'
import { readImage } from '../files/images'
import type { Box, Shape } from '../model/shapes'
import { moved } from '../model/transform'
import { COPY_OFFSET, selected, shapeAdded } from './slice'

/** Adds the files that can be read as one entry, and says what is wrong with the others. */
export function addImages(files: File[], view: Box): DocumentThunk<Promise<void>> {
  return async (dispatch) => {
    const images: Shape[] = []
    for (const file of files) {
      const step = { x: COPY_OFFSET.x * images.length, y: COPY_OFFSET.y * images.length }
      try {
        images.push(moved(await readImage(file, view), step))
      } catch (error) {
        notifyFailure(`Could not add ${file.name}`, error)
      }
    }
    if (images.length === 0) return
    dispatch(
      transaction(images.length === 1 ? 'Add image' : `Add ${images.length} images`, (inner) => {
        for (const image of images) inner(shapeAdded(image))
        inner(selected(images.map((image) => image.id)))
      }),
    )
  }
}
