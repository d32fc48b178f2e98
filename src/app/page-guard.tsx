import type { ReactNode } from 'react';
import { Button, LinkButton } from '../ui/button.tsx';
import { FaultBoundary, RescueActions } from '../ui/fault-boundary.tsx';
import { Hint } from '../ui/text.tsx';
import { backUp } from './back-up.ts';
import styles from './shell.module.css';

const BACK_UP = <Button onClick={backUp}>Back up</Button>;

const wholePage = (notice: ReactNode) => (
  <main className={styles.fault}>
    <h1>Spreadboard</h1>
    {notice}
    <Hint>If reloading does not help, the cause may be in this page’s address.</Hint>
    <LinkButton href="./">Open the start page</LinkButton>
  </main>
);

/** Catches any fault that no panel has caught, and adds Back up to the notice of every fault. */
export const PageGuard = ({ children }: { children: ReactNode }) => (
  <RescueActions value={BACK_UP}>
    <FaultBoundary frame={wholePage}>{children}</FaultBoundary>
  </RescueActions>
);
