import { Notice } from '../../../ui/notice.tsx';

/** A link's fragment, on the host that serves this page. */
export const fullAddress = (fragment: string): string =>
  location.origin + location.pathname + fragment;

export const isOwnComputer = (): boolean => /^(localhost$|127\.|\[::1\]$)/.test(location.hostname);

export const OwnComputerNotice = () =>
  isOwnComputer() && (
    <Notice>
      This address points to your own computer. It will work for other people only if they run
      Spreadboard on theirs. To reach everyone, put Spreadboard on a web host and share from there.
    </Notice>
  );
