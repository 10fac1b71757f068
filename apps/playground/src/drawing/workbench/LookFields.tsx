import { LOOK_NAMES } from '../editing/commands'
import type { Look } from '../model/look'
import { ChoiceField, ColorField, SliderField } from './fields'

const FONT_NAMES = { sans: 'Sans serif', serif: 'Serif', mono: 'Monospace' }
const DASH_NAMES = { solid: 'Solid', dashed: 'Dashed', dotted: 'Dotted' }
const FILL_NAMES = { none: 'None', solid: 'Solid', hatch: 'Hatched', gradient: 'Gradient' }

interface LookFieldsProps {
  /** There is a field for each setting that this has. */
  look: Partial<Look>
  onChange(change: Partial<Look>): void
}

export function LookFields({ look, onChange }: LookFieldsProps) {
  const field = <Key extends keyof Look>(key: Key) => ({
    label: LOOK_NAMES[key],
    value: look[key] as Look[Key],
    onChange: (value: Look[Key]) => onChange({ [key]: value }),
  })
  const { stroke, dash, fill, font, radius, sweep, opacity = 1 } = look
  // Only a shape with an inside can do without its stroke.
  const hasStroke = !fill || dash !== 'none'

  return (
    <>
      {font && (
        <div className="drawing-section">
          <ChoiceField {...field('font')} names={FONT_NAMES} />
          <SliderField {...field('fontSize')} min={8} max={200} />
        </div>
      )}
      {stroke && (
        <div className="drawing-section">
          {dash && (
            <ChoiceField
              {...field('dash')}
              names={fill ? { none: 'None', ...DASH_NAMES } : DASH_NAMES}
            />
          )}
          {dash && hasStroke && <SliderField {...field('strokeWidth')} min={1} max={40} />}
          {(hasStroke || font) && <ColorField {...field('stroke')} />}
        </div>
      )}
      {fill && (
        <div className="drawing-section">
          <ChoiceField {...field('fill')} names={FILL_NAMES} />
          {fill !== 'none' && <ColorField {...field('fillColor')} />}
          {fill === 'gradient' && <ColorField {...field('fadeColor')} />}
        </div>
      )}
      <div className="drawing-section">
        {radius !== undefined && <SliderField {...field('radius')} min={0} max={100} />}
        {sweep && <SliderField {...field('start')} min={0} max={359} unit="°" />}
        {sweep && <SliderField {...field('sweep')} min={1} max={360} unit="°" />}
        <SliderField
          label={LOOK_NAMES.opacity}
          value={opacity * 100}
          min={5}
          max={100}
          unit="%"
          onChange={(percent) => onChange({ opacity: percent / 100 })}
        />
      </div>
    </>
  )
}
