import type { Demo } from '../demo'
import { branch } from './branch'
import { namedPoint } from './checkpoint'
import { colleague } from './colleague'
import { offline } from './offline'
import { oldStep } from './oldStep'
import { refusal } from './refusal'
import { reload } from './reload'
import { toast } from './toast'

export const demos: Demo[] = [
  colleague,
  refusal,
  offline,
  oldStep,
  toast,
  branch,
  namedPoint,
  reload,
]
