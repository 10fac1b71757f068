import { memo, useId, type ReactElement, type SVGAttributes } from 'react'
import { round } from '../model/geometry'
import { isClosed, type Frame, type Shape, type Style, type TextShape } from '../model/shapes'
import { FONT_FAMILIES, LINE_HEIGHT, linesOf } from '../model/text'
import { arcData, inkData, pathData } from './pathData'

const HATCH_GAP = 8
/** Where the baseline lies in a line of text, in font sizes. */
const BASELINE = 0.96

/** The SVG transform from a frame's own coordinates to the drawing's. */
export function frameTransform({ x, y, width, height, rotation }: Frame): string {
  const move = `translate(${x} ${y})`
  return rotation === 0 ? move : `${move} rotate(${rotation} ${width / 2} ${height / 2})`
}

function strokeOf({ type, style }: Shape): SVGAttributes<SVGElement> {
  const { stroke, strokeWidth, dash } = style
  // An open shape is nothing but its stroke, and would vanish without it.
  if (dash === 'none' && isClosed(type)) return {}
  const dashes = { dashed: [3, 3], dotted: [0, 2], solid: undefined, none: undefined }[dash]
  const strokeDasharray = dashes?.map((length) => length * strokeWidth).join(' ')
  return { stroke, strokeWidth, strokeDasharray, strokeLinecap: 'round', strokeLinejoin: 'round' }
}

function FillPattern({ id, style }: { id: string; style: Style }) {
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
      patternTransform="rotate(45)"
    >
      <rect x={3} width={2} height={HATCH_GAP} fill={style.fillColor} />
    </pattern>
  )
}

function textArt({ text, font, fontSize, style }: TextShape, placed: SVGAttributes<SVGElement>) {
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
        <tspan key={row} x={0} y={round((row * LINE_HEIGHT + BASELINE) * fontSize)}>
          {line}
        </tspan>
      ))}
    </text>
  )
}

function figure(shape: Shape, fill: string): ReactElement {
  const { width, height, style } = shape
  const opacity = style.opacity < 1 ? style.opacity : undefined
  const placed = { 'data-shape': shape.type, transform: frameTransform(shape), opacity }
  const painted = { ...placed, ...strokeOf(shape), fill }
  switch (shape.type) {
    case 'rectangle': {
      const radius = Math.min(shape.radius, width / 2, height / 2)
      return <rect {...painted} width={width} height={height} rx={radius} />
    }
    case 'ellipse':
      return <ellipse {...painted} cx={width / 2} cy={height / 2} rx={width / 2} ry={height / 2} />
    case 'arc':
    case 'pie':
      return <path {...painted} d={arcData(shape)} />
    case 'pen':
      if (painted.strokeDasharray) return <path {...painted} d={pathData(shape)} />
      return <path {...placed} d={inkData(shape)} fill={style.stroke} />
    case 'line':
    case 'polyline':
    case 'polygon':
    case 'curve':
      return <path {...painted} d={pathData(shape)} />
    case 'text':
      return textArt(shape, placed)
    case 'image':
      return (
        <image
          {...placed}
          href={shape.src}
          width={width}
          height={height}
          preserveAspectRatio="none"
        />
      )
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
      <FillPattern id={id} style={style} />
      {figure(shape, `url(#${id})`)}
    </>
  )
})
