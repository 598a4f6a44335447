import { useAppDispatch } from '../../../reducers/hooks';
import { errorText } from '../../../site/i18n/errorText';
import { uploadFile } from '../../../widgets/upload';
import { useDraft } from '../../draft/context';
import { useEnvironment } from '../../environment';
import { summaryOf } from './pictures';
import { connectUploads } from './registry';
import type { Uploads } from './Uploads';

export function useUploads(): Uploads {
  const { uploadPath, intl } = useEnvironment();
  const dispatch = useAppDispatch();
  return connectUploads(useDraft(), (file, options) =>
    dispatch(uploadFile(uploadPath, file, options)).then(summaryOf, (cause: unknown) => {
      throw new Error(errorText(intl, cause), { cause });
    }),
  );
}
