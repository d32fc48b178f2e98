import { type ReactNode, useState } from 'react';
import { Button } from '../../../ui/button.tsx';
import { copyText } from '../../../ui/transfer/download.ts';

interface CopyButtonProps {
  readonly text: string;
  readonly children: ReactNode;
}

/** Copies the text of a field beside it, and says whether that worked. */
export function CopyButton({ text, children }: CopyButtonProps) {
  const [copy, setCopy] = useState<{ text: string; worked: boolean }>();
  return (
    <>
      <Button
        look="primary"
        onClick={() => void copyText(text).then((worked) => setCopy({ text, worked }))}
      >
        {children}
      </Button>
      <span role="status">
        {copy?.text === text &&
          (copy.worked
            ? 'Copied.'
            : 'The browser did not allow copying. Select the text above and copy it yourself.')}
      </span>
    </>
  );
}
