import { Upload } from 'lucide-react';
import { openDialog } from '../../../state/dialogs.ts';
import { Button } from '../../../ui/button.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { downloadTemplate } from './price-template.ts';

export const FilesForm = () => (
  <Cluster>
    <Button onClick={() => openDialog('prices')}>
      <Upload /> Import prices
    </Button>
    <Button look="quiet" onClick={downloadTemplate}>
      Download a template
    </Button>
  </Cluster>
);
