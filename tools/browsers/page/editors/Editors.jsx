// Tiptap and Lexical with their text in the store, where each keystroke is an entry.
import { useUndoShortcuts } from '@backstitch/react'
import { LexicalComposer } from '@lexical/react/LexicalComposer'
import { useLexicalComposerContext } from '@lexical/react/LexicalComposerContext'
import { ContentEditable } from '@lexical/react/LexicalContentEditable'
import { LexicalErrorBoundary } from '@lexical/react/LexicalErrorBoundary'
import { HistoryPlugin } from '@lexical/react/LexicalHistoryPlugin'
import { RichTextPlugin } from '@lexical/react/LexicalRichTextPlugin'
import { EditorContent, useEditor } from '@tiptap/react'
import StarterKit from '@tiptap/starter-kit'
import { $createParagraphNode, $createTextNode, $getRoot } from 'lexical'
import { useEffect, useState } from 'react'
import { useDispatch, useSelector, useStore } from 'react-redux'
import { changed } from '../store.js'

const selectText = (state) => state.page.text

function Tiptap({ hasHistory, ...props }) {
  const dispatch = useDispatch()
  const text = useSelector(selectText)
  const [extensions] = useState([StarterKit.configure({ undoRedo: hasHistory && {} })])
  const editor = useEditor({
    extensions,
    onUpdate: ({ editor }) => dispatch(changed({ text: editor.getText() })),
  })
  useEffect(() => {
    if (editor.isDestroyed || editor.getText() === text) return
    editor.commands.setContent(text, { emitUpdate: false })
  }, [editor, text])
  return <EditorContent editor={editor} {...props} />
}

const textOf = (editorState) => editorState.read(() => $getRoot().getTextContent())

function LexicalInStore() {
  const [editor] = useLexicalComposerContext()
  const store = useStore()
  const text = useSelector(selectText)
  useEffect(
    () => editor.registerTextContentListener((text) => store.dispatch(changed({ text }))),
    [editor, store],
  )
  useEffect(() => {
    if (textOf(editor.getEditorState()) === text) return
    editor.update(() => {
      const paragraph = $createParagraphNode().append($createTextNode(text))
      $getRoot().clear().append(paragraph).selectEnd()
    })
  }, [editor, text])
  return null
}

function Lexical({ hasHistory, ...props }) {
  return (
    <LexicalComposer initialConfig={{ namespace: 'test', onError: console.error }}>
      <RichTextPlugin
        contentEditable={<ContentEditable {...props} />}
        ErrorBoundary={LexicalErrorBoundary}
      />
      <LexicalInStore />
      {hasHistory && <HistoryPlugin />}
    </LexicalComposer>
  )
}

export function MarkedEditor({ name, hasHistory = false, mark = 'history', keepsBy, enabled }) {
  useUndoShortcuts({ enabled })
  useUndoShortcuts({ enabled })
  const Editor = { Tiptap, Lexical }[name]
  function onKeyDown(event) {
    if (keepsBy && event.ctrlKey && event.key === 'z') event[keepsBy]()
  }
  return (
    <div data-undo="history">
      <Editor hasHistory={hasHistory} data-undo={mark} onKeyDown={onKeyDown} />
      <input data-undo="native" />
    </div>
  )
}
