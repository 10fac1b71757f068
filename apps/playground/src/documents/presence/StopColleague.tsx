import { UserRoundPen } from 'lucide-react'
import { useAppDispatch, useAppSelector } from '../../app/hooks'
import { Button } from '../../ui/Button'
import { stopColleague } from '../colleague/simulated'
import { selectShift } from './activitySlice'
import './presence.css'

/** Shows for as long as the simulated colleague is at work. */
export function StopColleague() {
  const dispatch = useAppDispatch()
  if (!useAppSelector(selectShift)) return null
  return (
    <Button variant="quiet" className="stop-colleague" onClick={() => dispatch(stopColleague())}>
      <UserRoundPen size={14} aria-hidden />
      <span className="truncate">Stop the colleague</span>
    </Button>
  )
}
