import type { LucideIcon } from 'lucide-react'
import type { ComponentProps } from 'react'

interface ButtonProps extends ComponentProps<'button'> {
  variant?: 'plain' | 'primary' | 'quiet'
}

export function Button({ variant = 'plain', className = '', ...props }: ButtonProps) {
  return <button type="button" className={`button ${variant} ${className}`} {...props} />
}

interface IconButtonProps extends ButtonProps {
  icon: LucideIcon
  /** Its accessible name and its tooltip. */
  label: string
}

export function IconButton({ icon: Icon, label, className = '', ...props }: IconButtonProps) {
  return (
    <Button
      variant="quiet"
      className={`icon ${className}`}
      aria-label={label}
      title={label}
      {...props}
    >
      <Icon size={16} aria-hidden />
    </Button>
  )
}
