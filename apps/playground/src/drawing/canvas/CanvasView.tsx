import { Maximize, ZoomIn, ZoomOut } from 'lucide-react'
import { useRef } from 'react'
import { Button, IconButton } from '../../ui/Button'
import { isClicked, TOOLS } from '../tools'
import { ImageButton, ToolButton } from '../workbench/ToolButtons'
import { Workbench } from '../workbench/Workbench'
import { MAX_ZOOM, MIN_ZOOM } from './camera'
import { useCanvasKeys, ZOOM_STEP } from './canvasKeys'
import { Stage } from './Stage'
import { TextEditor } from './TextEditor'
import { useCanvas, type Canvas } from './useCanvas'
import './canvas.css'

function ZoomControls({ canvas: { camera, controls, zoomToFit } }: { canvas: Canvas }) {
  return (
    <div className="drawing-float drawing-zoom" role="group" aria-label="Zoom">
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        disabled={camera.zoom <= MIN_ZOOM}
        onClick={() => controls.zoomBy(1 / ZOOM_STEP)}
      />
      <Button variant="quiet" title="Actual size" onClick={() => controls.zoomBy(1 / camera.zoom)}>
        {Math.round(camera.zoom * 100)}%
      </Button>
      <IconButton
        icon={ZoomIn}
        label="Zoom in"
        disabled={camera.zoom >= MAX_ZOOM}
        onClick={() => controls.zoomBy(ZOOM_STEP)}
      />
      <IconButton icon={Maximize} label="Zoom to fit" onClick={zoomToFit} />
    </div>
  )
}

/** A shape that is drawn click by click needs a way to end it that a finger has, too. */
function PointHint({ canvas: { tool, path } }: { canvas: Canvas }) {
  if (!isClicked(tool.type)) return null
  return (
    <div className="drawing-float drawing-hint">
      <span>{path ? 'Double-click or Enter to finish' : 'Click to place each point'}</span>
      {path && (
        <Button variant="primary" onClick={path.finish}>
          Finish
        </Button>
      )}
    </div>
  )
}

export function CanvasView() {
  const stage = useRef<HTMLDivElement>(null)
  const canvas = useCanvas(stage)
  useCanvasKeys(canvas, stage)
  const { camera, text } = canvas
  const tools = TOOLS.map((tool) => (
    <ToolButton
      key={tool.name}
      icon={tool.icon}
      label={tool.name}
      title={`${tool.name} (${tool.key.toUpperCase()})`}
      aria-keyshortcuts={tool.key}
      aria-pressed={tool === canvas.tool}
      onClick={() => canvas.pickTool(tool)}
    />
  ))

  return (
    <Workbench
      name="Drawing tools"
      tools={[...tools, <ImageButton key="image" view={camera} />]}
      next={{ type: canvas.tool.type, look: canvas.look, onChange: canvas.changeLook }}
    >
      <Stage canvas={canvas} ref={stage} />
      {text.draft && (
        <TextEditor key={text.draft.shape.id} draft={text.draft} canvas={canvas} stage={stage} />
      )}
      <PointHint canvas={canvas} />
      <ZoomControls canvas={canvas} />
    </Workbench>
  )
}
