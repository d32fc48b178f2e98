import clsx from 'clsx';
import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './notice.module.css';

interface NoticeProps {
  readonly tone?: 'note' | 'error';
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export const Notice = ({ tone = 'note', actions, children }: NoticeProps) => (
  <div className={clsx(styles.notice, styles[tone])} role={tone === 'error' ? 'alert' : 'status'}>
    {tone === 'error' ? <TriangleAlert /> : <Info />}
    <div className={styles.words}>{children}</div>
    {actions && <div className={styles.actions}>{actions}</div>}
  </div>
);
