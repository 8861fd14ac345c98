import { type ComponentProps, type ReactNode, useRef } from 'react';
import { Button } from './button';

interface Props extends Omit<ComponentProps<typeof Button>, 'onClick'> {
  onFile: (file: File) => void;
}

export function FileButton({ onFile, ...button }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.item(0);
          if (file) onFile(file);
          target.value = '';
        }}
      />
    </>
  );
}
