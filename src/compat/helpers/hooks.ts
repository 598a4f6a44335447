import { useCallback, useEffect, useRef, useState } from 'react';
import type { RefObject } from 'react';
import { getUser } from '../../actions/users';
import { tokenClaims } from '../../document/token';
import { useAppDispatch, useAppSelector } from '../../reducers/hooks';
import type { User } from '../../reducers/users';

export { useHydrated as useClient } from '../../site/useHydrated';

/** The user who is logged in. Empty for a visitor, and until the reply is there. */
export function useUser(): User {
  const dispatch = useAppDispatch();
  const id = tokenClaims(useAppSelector((state) => state.userSession.token))?.sub;
  const user = useAppSelector((state) => state.users.user);
  useEffect(() => {
    if (!id) return;
    dispatch((_dispatch, getState) => {
      // Read now rather than when rendering, so that several callers make one request.
      const { users } = getState();
      if (users.user.id !== id && !users.get.loading) void dispatch(getUser(id));
    });
  }, [dispatch, id]);
  return user;
}

export function usePrevious<Value>(value: Value): Value | undefined {
  const previous = useRef<Value>();
  useEffect(() => {
    previous.current = value;
  }, [value]);
  return previous.current;
}

export function useClipboard(
  text = '',
): [copied: boolean, copy: () => Promise<void>, setCopied: (copied: boolean) => void] {
  const [copied, setCopied] = useState(false);
  const copy = useCallback(async () => {
    await navigator.clipboard.writeText(text);
    setCopied(true);
  }, [text]);
  return [copied, copy, setCopied];
}

interface OutsideOptions {
  onTriggered: (event: Event) => void;
  disableClick?: boolean;
  disableKeys?: boolean;
  allowAnyKey?: boolean;
  triggerKeys?: string[];
}

/** Calls back for a click or a tap outside the element that gets the ref, and for Escape. */
export function useDetectClickOutside(options: OutsideOptions): RefObject<HTMLElement> {
  const ref = useRef<HTMLElement>(null);
  const latest = useRef(options);
  useEffect(() => {
    latest.current = options;
  });
  useEffect(() => {
    function onClick(event: Event): void {
      const { onTriggered, disableClick } = latest.current;
      if (!disableClick && ref.current && !event.composedPath().includes(ref.current))
        onTriggered(event);
    }
    function onKey(event: KeyboardEvent): void {
      const { onTriggered, disableKeys, allowAnyKey, triggerKeys = ['Escape'] } = latest.current;
      if (!disableKeys && (allowAnyKey || triggerKeys.includes(event.key))) onTriggered(event);
    }
    // While capturing, so that the click which mounted the element is already past.
    document.addEventListener('click', onClick, true);
    document.addEventListener('keyup', onKey);
    return () => {
      document.removeEventListener('click', onClick, true);
      document.removeEventListener('keyup', onKey);
    };
  }, []);
  return ref;
}
