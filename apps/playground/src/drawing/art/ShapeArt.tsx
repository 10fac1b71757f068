import { memo, useId, type ReactElement, type SVGAttributes } from 'react'
import { centerOf, round } from '../model/geometry'
import { isClosed, type Frame, type Shape, type TextShape } from '../model/shapes'
import { FONT_FAMILIES, LINE_HEIGHT, linesOf } from '../model/text'
import { arcData, inkData, pathData } from './pathData'

const HATCH_GAP = 8
/** Where the baseline lies in a line of text, in font sizes. */
const BASELINE = 0.96

/**
 * Only rotation is a transform; a shape's place is in its coordinates. Browsers paint each
 * transformed element apart, which doubles the cost of a frame in a large drawing.
 */
function rotationOf(frame: Frame): string | undefined {
  const { x, y } = centerOf(frame)
  return frame.rotation === 0 ? undefined : `rotate(${frame.rotation} ${x} ${y})`
}

/** Ink is the exception: its path is so long that to write it anew at each move would cost more. */
function inkTransformOf(frame: Frame): string {
  return `${rotationOf(frame) ?? ''} translate(${frame.x} ${frame.y})`.trim()
}

function strokeOf({ type, style }: Shape): SVGAttributes<SVGElement> {
  const { stroke, strokeWidth, dash } = style
  // An open shape is nothing but its stroke, and would vanish without it.
  if (dash === 'none' && isClosed(type)) return {}
  const dashes = { dashed: [3, 3], dotted: [0, 2], solid: undefined, none: undefined }[dash]
  const strokeDasharray = dashes?.map((length) => length * strokeWidth).join(' ')
  return { stroke, strokeWidth, strokeDasharray, strokeLinecap: 'round', strokeLinejoin: 'round' }
}

function FillPattern({ id, shape: { x, y, style } }: { id: string; shape: Shape }) {
  return style.fill === 'gradient' ? (
    <linearGradient id={id} x2={0} y2={1}>
      <stop stopColor={style.fillColor} />
      <stop stopColor={style.fadeColor} offset={1} />
    </linearGradient>
  ) : (
    <pattern
      id={id}
      width={HATCH_GAP}
      height={HATCH_GAP}
      patternUnits="userSpaceOnUse"
      patternTransform={`translate(${x} ${y}) rotate(45)`}
    >
      <rect x={3} width={2} height={HATCH_GAP} fill={style.fillColor} />
    </pattern>
  )
}

function textArt(shape: TextShape, placed: SVGAttributes<SVGElement>) {
  const { x, y, text, font, fontSize, style } = shape
  return (
    <text
      {...placed}
      fill={style.stroke}
      fontFamily={FONT_FAMILIES[font]}
      fontSize={fontSize}
      textRendering="geometricPrecision"
      xmlSpace="preserve"
    >
      {linesOf(text).map((line, row) => (
        <tspan key={row} x={x} y={round(y + (row * LINE_HEIGHT + BASELINE) * fontSize)}>
          {line}
        </tspan>
      ))}
    </text>
  )
}

function figure(shape: Shape, fill: string): ReactElement {
  const { x, y, width, height, style } = shape
  const box = { x, y, width, height }
  const opacity = style.opacity < 1 ? style.opacity : undefined
  const placed = { 'data-shape': shape.type, transform: rotationOf(shape), opacity }
  const painted = { ...placed, ...strokeOf(shape), fill }
  switch (shape.type) {
    case 'rectangle': {
      const radius = Math.min(shape.radius, width / 2, height / 2)
      return <rect {...painted} {...box} rx={radius} />
    }
    case 'ellipse':
      return (
        <ellipse
          {...painted}
          cx={x + width / 2}
          cy={y + height / 2}
          rx={width / 2}
          ry={height / 2}
        />
      )
    case 'arc':
    case 'pie':
      return <path {...painted} d={arcData(shape)} />
    case 'pen':
      if (painted.strokeDasharray) return <path {...painted} d={pathData(shape)} />
      return (
        <path
          {...placed}
          transform={inkTransformOf(shape)}
          d={inkData(shape)}
          fill={style.stroke}
        />
      )
    case 'line':
    case 'polyline':
    case 'polygon':
    case 'curve':
      return <path {...painted} d={pathData(shape)} />
    case 'text':
      return textArt(shape, placed)
    case 'image':
      return <image {...placed} {...box} href={shape.src} preserveAspectRatio="none" />
  }
}

/** The one place where a shape is drawn: as SVG, in the drawing's own units. */
export const ShapeArt = memo(function ShapeArt({ shape }: { shape: Shape }) {
  // Not the shape's id: one page can show a shape several times, some of them hidden.
  const id = useId()
  const { style } = shape
  if (style.fill === 'none' || !isClosed(shape.type)) return figure(shape, 'none')
  if (style.fill === 'solid') return figure(shape, style.fillColor)
  return (
    <>
      <FillPattern id={id} shape={shape} />
      {figure(shape, `url(#${id})`)}
    </>
  )
})
