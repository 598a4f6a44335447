import { useEffect, useReducer, useState } from 'react';
import type { FilePageRequest } from '../server/protocol';
import { loadFile } from './loadFile';
import type { FileReply } from './loadFile';

interface FileState {
  /** The last reply for this file. It stays while the next one loads. */
  reply?: FileReply;
  isLoading: boolean;
  retry: () => void;
}

export function useFile(request: FilePageRequest | undefined): FileState {
  const question = JSON.stringify(request);
  const [attempt, retry] = useReducer((count: number) => count + 1, 0);
  const [last, setLast] = useState<{ to: string; file: string; reply: FileReply }>();
  const asked = `${attempt}${question}`;

  useEffect(() => {
    if (!question) return undefined;
    const running = new AbortController();
    const sent = JSON.parse(question) as FilePageRequest;
    void loadFile(sent, running.signal).then((reply) => {
      if (!running.signal.aborted) setLast({ to: asked, file: sent.file, reply });
    });
    return () => running.abort();
  }, [question, asked]);

  return {
    reply: last?.file === request?.file ? last?.reply : undefined,
    isLoading: Boolean(request) && last?.to !== asked,
    retry,
  };
}
