import { countOf } from '../../../engine/notation/numbers.ts';
import { type Download, useDownload } from '../../../state/sources/downloads.ts';
import { Button } from '../../../ui/button.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { ProgressBar } from '../../../ui/progress-bar.tsx';
import { ProblemList } from '../../../ui/transfer/file-report.tsx';
import type { SourceProps } from './forms.ts';

type Ended = Exclude<Download, { state: 'running' }>;

export function describeEnd(name: string, { state, count, failure = '' }: Ended): string {
  if (state === 'finished') return `Downloaded ${countOf(count, 'price')} from ${name}.`;
  const kept =
    count > 0
      ? `It had stored ${countOf(count, 'price')}, which you need not download again.`
      : 'Your prices are unchanged.';
  return state === 'stopped'
    ? `You stopped the download from ${name}. ${kept}`
    : `The download from ${name} failed. ${failure} ${kept}`;
}

/** The progress of a source's download, or how it ended. */
export function DownloadStatus({ source: { id, name } }: SourceProps) {
  const download = useDownload(id);
  if (!download) return null;
  if (download.state === 'running') {
    return (
      <ProgressBar label={`${name}: ${download.doing}`} share={download.share}>
        <Button onClick={download.stop}>Stop</Button>
      </ProgressBar>
    );
  }
  return (
    <>
      <Notice tone={download.state === 'failed' ? 'error' : 'note'}>
        {describeEnd(name, download)}
      </Notice>
      <ProblemList problems={download.problems} />
    </>
  );
}
