import { SOURCES } from '../../../sources/table.ts';
import { Checkbox } from '../../../ui/fields/choices.tsx';
import { Notice } from '../../../ui/notice.tsx';

const NAMES = SOURCES.filter(({ isLicensed }) => isLicensed)
  .map(({ name }) => name)
  .join(' or ');

interface Props {
  readonly what: 'link' | 'class';
  readonly isLeftOut: boolean;
  readonly onChange: (isLeftOut: boolean) => void;
}

/** Warns that a link or a class holds prices that may not be passed on, and offers to leave them out. */
export const LicenceNotice = ({ what, isLeftOut, onChange }: Props) => (
  <Notice tone={isLeftOut ? 'note' : 'error'}>
    <p>
      {isLeftOut
        ? `This ${what} holds no prices from ${NAMES}, so the recipient’s figures may differ from yours.`
        : `This ${what} holds prices from ${NAMES}, whose licence does not allow passing them on.`}
    </p>
    <Checkbox checked={isLeftOut} onChange={onChange}>
      Leave out the prices from {NAMES}
    </Checkbox>
  </Notice>
);
