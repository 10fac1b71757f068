import type { Operation, Outcome } from '../../timeline'
import { updateScope, type Reduction } from './reduction'
import type { Scope } from './scope'
import { interruptGestures } from '../transactions/openAndClose'
import { withOwners } from '../transactions/ownership'

/** How an action reaches a scope's timeline. Open transactions have their say first. */
export function performOn(reduction: Reduction, scope: Scope, operation: Operation): Outcome {
  if (!reduction.transactions.length) return updateScope(reduction, scope, operation)
  switch (operation.kind) {
    case 'record':
      return updateScope(reduction, scope, withOwners(reduction, scope, operation))
    case 'undo':
    case 'redo':
    case 'remove':
      interruptGestures(reduction, scope, operation.kind)
      return updateScope(reduction, scope, operation)
    default:
      return updateScope(reduction, scope, operation)
  }
}
