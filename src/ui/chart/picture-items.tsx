import { Copy, Image } from 'lucide-react';
import { MenuItem } from '../popover.tsx';
import { copyPicture, download } from '../transfer/download.ts';
import type { ExportTarget } from '../transfer/export-menu.tsx';

interface PictureItemsProps {
  readonly picture: () => Promise<Blob>;
  readonly target: Pick<ExportTarget<unknown>, 'fileName' | 'announce'>;
}

export function PictureItems({ picture, target: { fileName, announce } }: PictureItemsProps) {
  const failed = (error: unknown) => announce(`The picture could not be made. ${String(error)}`);
  const save = async () => download(`${fileName}.png`, await picture());
  const copy = async () =>
    announce(
      (await copyPicture(picture()))
        ? 'Copied. Paste the picture into a slide or a document.'
        : 'The browser did not allow copying a picture. Save it as PNG instead.',
    );
  return (
    <>
      <MenuItem onClick={() => void save().catch(failed)}>
        <Image /> Save as PNG
      </MenuItem>
      <MenuItem onClick={() => void copy().catch(failed)}>
        <Copy /> Copy picture
      </MenuItem>
    </>
  );
}
