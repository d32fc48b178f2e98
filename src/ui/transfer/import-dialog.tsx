import type { ReactNode } from 'react';
import { Button } from '../button.tsx';
import { Dialog } from '../dialog.tsx';
import { Notice } from '../notice.tsx';
import { ProgressBar } from '../progress-bar.tsx';
import { FileDrop } from './file-drop.tsx';

interface ImportDialogProps {
  readonly title: string;
  readonly accepts: ReactNode;
  readonly reading: {
    readonly sources: readonly unknown[];
    /** While files are being read. */
    readonly progress?: number;
    readonly error?: string;
    readonly add: (files: File[]) => void;
    readonly cancel: () => void;
  };
  /** The text of the button that accepts the import. Without it, the button is disabled. */
  readonly action?: string;
  readonly onAccept: () => void;
  readonly onClose: () => void;
  readonly onTemplate: () => void;
  readonly children: ReactNode;
}

/** Takes files, shows what was understood of them, and changes nothing until that is accepted. */
export function ImportDialog({
  title,
  accepts,
  reading,
  action,
  onAccept,
  onClose,
  onTemplate,
  children,
}: ImportDialogProps) {
  const { sources, progress, error, add, cancel } = reading;
  const drop = <FileDrop onFiles={add}>{accepts}</FileDrop>;
  const footer = (
    <>
      {!action && (
        <Button look="quiet" onClick={onTemplate}>
          Download a template
        </Button>
      )}
      <Button onClick={onClose}>Cancel</Button>
      <Button look="primary" disabled={!action || progress !== undefined} onClick={onAccept}>
        {action ?? 'Import'}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={footer}>
      {sources.length === 0 && drop}
      {progress !== undefined && (
        <ProgressBar label="Reading" share={progress}>
          <Button onClick={cancel}>Stop</Button>
        </ProgressBar>
      )}
      {error && <Notice tone="error">{error}</Notice>}
      {sources.length > 0 && (
        <>
          {children}
          <details>
            <summary>Add more files</summary>
            {drop}
          </details>
        </>
      )}
    </Dialog>
  );
}
