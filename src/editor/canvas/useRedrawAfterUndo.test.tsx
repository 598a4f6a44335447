/** @jest-environment jsdom */
import { act, render, screen } from '@testing-library/react';
import { useRef, useState, useSyncExternalStore } from 'react';
import { changeBlock } from '../../document/operations/changeBlock';
import { Draft } from '../draft/Draft';
import { useRedrawAfterUndo } from './useRedrawAfterUndo';

let mockDraft: Draft;
jest.mock('../draft/context', () => ({ useDraft: () => mockDraft }));

const Copying = ({ text }) => <textarea defaultValue={useState(text)[0]} />;
const Following = ({ text }) => <textarea value={text} readOnly />;

function Frame({ Edit }) {
  const node = useRef<HTMLDivElement>(null);
  const stored = useSyncExternalStore(mockDraft.subscribe, () => mockDraft.block('a'));
  return (
    <div data-block="a" ref={node}>
      <Edit key={useRedrawAfterUndo(node, stored)} text={stored!.text} />
    </div>
  );
}

const field = () => screen.getByRole<HTMLTextAreaElement>('textbox');

function typeInto(Edit, before: string, text: string) {
  const block = { '@type': 'note', text: before };
  mockDraft = new Draft({ blocks: { a: block }, blocks_layout: { items: ['a'] } });
  render(<Frame Edit={Edit} />);
  const first = field();
  first.value = text;
  act(() => void mockDraft.change((page) => changeBlock(page, 'a', { ...block, text })));
  expect(field()).toBe(first);
  return first;
}

test.each(['', 'Tides'])('a component that copied “%s” follows undo and redo', (before) => {
  typeInto(Copying, before, 'Winds');
  act(() => mockDraft.undo());
  expect(field().value).toBe(before);
  act(() => mockDraft.redo());
  expect(field().value).toBe('Winds');
});

test('a component that follows its data stays mounted', () => {
  const first = typeInto(Following, 'Tides', 'Winds');
  act(() => mockDraft.undo());
  expect(field()).toBe(first);
  expect(first.value).toBe('Tides');
});
