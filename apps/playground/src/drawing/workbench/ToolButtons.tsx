import * as Toolbar from '@radix-ui/react-toolbar'
import { ImagePlus } from 'lucide-react'
import { useRef, type ComponentProps } from 'react'
import { useDocumentDispatch } from '../../documents/useDocument'
import { IconButton } from '../../ui/Button'
import { addImages } from '../editing/addImages'
import type { Box } from '../model/shapes'

/** A button of a toolbar, in which the arrow keys move the focus. */
export function ToolButton(props: ComponentProps<typeof IconButton>) {
  return (
    <Toolbar.Button asChild disabled={props.disabled}>
      <IconButton {...props} />
    </Toolbar.Button>
  )
}

/** Asks for image files, and puts them in the middle of a view. */
export function ImageButton({ view }: { view: Box }) {
  const dispatch = useDocumentDispatch()
  const picker = useRef<HTMLInputElement>(null)
  return (
    <>
      <ToolButton icon={ImagePlus} label="Add image" onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        type="file"
        accept="image/*"
        multiple
        hidden
        onChange={({ target }) => {
          void dispatch(addImages([...(target.files ?? [])], view))
          target.value = ''
        }}
      />
    </>
  )
}
