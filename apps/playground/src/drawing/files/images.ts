import { checkSize } from '../../documents/files/browserFiles'
import { imageShape } from '../model/create'
import { centerOf, round } from '../model/geometry'
import type { Box, ImageShape } from '../model/shapes'

/** An image is stored inside its drawing, so a larger file is scaled down and compressed. */
const LARGEST_KEPT_FILE = 512 * 1024
const LONGEST_SIDE = 1600
const KEPT_TYPES = ['image/png', 'image/jpeg', 'image/gif', 'image/webp']
/** How much of the view a new image may cover. */
const LARGEST_SHARE = 0.6

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result as string)
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(blob)
  })
}

export async function decodeImage(blob: Blob): Promise<HTMLImageElement> {
  const image = new Image()
  image.src = await dataUrlOf(blob)
  await image.decode().catch((cause: unknown) => {
    throw new Error('It is damaged, or not an image that this browser can read.', { cause })
  })
  return image
}

export function paint(
  image: HTMLImageElement,
  width: number,
  height: number,
  background = 'transparent',
): OffscreenCanvas {
  const canvas = new OffscreenCanvas(Math.round(width) || 1, Math.round(height) || 1)
  const context = canvas.getContext('2d')!
  context.fillStyle = background
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.imageSmoothingQuality = 'high'
  context.drawImage(image, 0, 0, canvas.width, canvas.height)
  return canvas
}

async function compressed(image: HTMLImageElement, isVector: boolean): Promise<string> {
  const fit = LONGEST_SIDE / Math.max(image.width, image.height)
  const scale = isVector ? fit : Math.min(1, fit)
  const canvas = paint(image, image.width * scale, image.height * scale)
  return dataUrlOf(await canvas.convertToBlob({ type: 'image/webp', quality: 0.88 }))
}

/** Reads an image file as a shape in the middle of a view. */
export async function readImage(file: File, view: Box): Promise<ImageShape> {
  checkSize(file)
  const image = await decodeImage(file)
  const isKept = KEPT_TYPES.includes(file.type) && file.size <= LARGEST_KEPT_FILE
  const src = isKept ? image.src : await compressed(image, file.type === 'image/svg+xml')
  const fit = Math.min(view.width / image.width, view.height / image.height)
  const scale = Math.min(1, fit * LARGEST_SHARE)
  const [width, height] = [round(image.width * scale), round(image.height * scale)]
  const { x, y } = centerOf(view)
  const corner = { x: round(x - width / 2), y: round(y - height / 2) }
  return imageShape(file.name, src, { ...corner, width, height })
}
