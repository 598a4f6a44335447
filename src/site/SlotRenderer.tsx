import type { ReactElement } from 'react';
import { useLocation } from 'react-router-dom';
import { useAppSelector } from '../reducers/hooks';
import { config } from '../registry/config';
import type { SlotArgs } from '../registry/types/config';
import { Isolated } from './Isolated';

export function SlotRenderer({ name, ...given }: SlotArgs & { name: string }): ReactElement {
  const location = useLocation();
  const navRoot = useAppSelector((state) => state.navroot.data?.navroot);
  const args = { location, navRoot, ...given };
  return (
    <>
      {config.getSlot(name, args)?.map(({ name: key, component: Component }) => (
        <Isolated key={key} id={`slot ${name} ${key}`} resetKey={location}>
          <Component {...args} />
        </Isolated>
      ))}
    </>
  );
}
