import { useRef, useState } from 'react';
import { fileSize, isFile, tidyAnswers } from '../model/answers';
import { shownFields } from '../model/conditions';
import { own, textOf } from '../model/stored';
import type { FormModel, Stored } from '../model/types';
import { filesTooLarge } from '../model/validate';
import { captchaAnswer } from './captcha/captchas';
import type { CaptchaViewProps } from './captcha/types';
import { deliver, mailCode } from './deliver';
import { captchaEntries, codeEntry, dropEntry, fieldEntry, readEntries } from './entries';
import { UNTOUCHED, withAnswer, withError } from './filling';
import type { Filling } from './filling';
import { LazyMarkup } from './LazyMarkup';
import { prefill } from './prefill';
import { readFile } from './readFile';
import { redirectOf } from './redirect';
import { useBackend } from './useBackend';

interface Options {
  form: FormModel;
  blockId: string;
  page: string;
  search: string;
  posted?: Filling;
  isPreview: boolean;
}

export interface FillingHandle extends Filling {
  values: Stored;
  captcha: FormModel['captcha'];
  getToken: CaptchaViewProps['getToken'];
  tries: number;
  isLive: boolean;
  isSending: boolean;
  /** Takes over the server's markup, with whatever was entered before scripts ran. */
  adopt: (element: HTMLFormElement | null) => void;
  change: (field: string, value: unknown) => void;
  attach: (field: string, file: File) => void;
  changeCode: (field: string, code: string) => void;
  resendCode: (field: string) => Promise<boolean>;
  submit: (element: HTMLFormElement) => Promise<void>;
  clear: () => void;
}

const randomId = (): string => crypto.getRandomValues(new Uint32Array(6)).join('-');

/** A half-typed date or number reaches scripts as nothing at all, which must not pass for empty. */
function unreadable(form: FormModel, { elements }: HTMLFormElement): Stored {
  const bad = form.fields.filter(({ id }) => {
    const control = elements.namedItem(fieldEntry(id));
    return control instanceof HTMLInputElement && control.validity.badInput;
  });
  return Object.fromEntries(bad.map(({ id }) => [id, '?']));
}

export function useFilling(options: Options): FillingHandle {
  const { form, blockId, isPreview } = options;
  const backend = useBackend(options.page, blockId);
  const [filling, show] = useState(options.posted ?? UNTOUCHED);
  const [isLive, setIsLive] = useState(false);
  const [isSending, setIsSending] = useState(false);
  const [tries, setTries] = useState(0);
  const [freshCaptcha, setFreshCaptcha] = useState<FormModel['captcha']>();
  const getToken = useRef<() => Promise<string>>();
  // What has to be current at once, and not only after the next render.
  const now = useRef({
    filling,
    isLive,
    isBusy: false,
    id: '',
    reading: Promise.resolve(),
  }).current;
  const prefilled = prefill(form, options.search);
  const values = (): Stored => ({ ...prefilled, ...now.filling.entered });
  const update = (next: Filling): void => show((now.filling = next));
  const change = (field: string, value: unknown): void =>
    update(withAnswer(now.filling, field, value));
  const changeCode = (field: string, code: string): void =>
    update(withError({ ...now.filling, codes: { ...now.filling.codes, [field]: code } }, field));

  async function read(field: string, file: File): Promise<void> {
    const { attachmentsLimit: limit = Infinity } = form;
    const others = tidyAnswers(form, { ...values(), [field]: undefined });
    const files = shownFields(form.fields, others).map(({ id }) => own(others, id));
    const total = files.filter(isFile).reduce((sum, one) => sum + fileSize(one), file.size);
    const value = total > limit ? undefined : await readFile(file).catch(() => undefined);
    if (value?.data) return change(field, value);
    const problem = total > limit ? filesTooLarge(limit) : { code: 'file' };
    update(withError(withAnswer(now.filling, field, undefined), field, { ...problem, field }));
  }

  function attach(field: string, file: File): void {
    change(field, undefined);
    now.reading = now.reading.then(() => read(field, file));
  }

  function adopt(element: HTMLFormElement | null): void {
    if (!element || now.isLive) return;
    now.isLive = true;
    setIsLive(true);
    if (isPreview) return;
    const entries = new FormData(element);
    const before = tidyAnswers(form, values());
    const found = readEntries(form, entries);
    const after = tidyAnswers(form, found);
    for (const { id } of form.fields) {
      // An add-on's view may not have been drawn yet.
      if (!element.elements.namedItem(fieldEntry(id))) continue;
      const file = entries.get(fieldEntry(id));
      const isChanged = String(own(after, id)) !== String(own(before, id));
      const code = textOf(entries.get(codeEntry(id))).trim();
      if (file instanceof File && file.name) attach(id, file);
      else if (entries.has(dropEntry(id))) change(id, undefined);
      else if (Object.hasOwn(found, id) && isChanged) change(id, found[id]);
      else if (code && code !== own(now.filling.codes, id)) changeCode(id, code);
    }
  }

  async function send(element: HTMLFormElement): Promise<void> {
    await now.reading;
    const outcome = await deliver({
      form,
      blockId,
      submissionId: (now.id ||= randomId()),
      given: { ...values(), ...unreadable(form, element) },
      codes: now.filling.codes,
      captcha: async () =>
        captchaAnswer(form, captchaEntries(new FormData(element)), await getToken.current?.()),
      post: isPreview ? async () => ({ status: 200 }) : backend.post,
    });
    const redirect = outcome.sent && !isPreview && redirectOf(form);
    if (redirect) window.location.assign(redirect);
    update({ ...now.filling, ...outcome, summary: outcome.errors });
    setTries((count) => count + 1);
    const isRefused = outcome.errors.some(({ code }) => code === 'captcha');
    if (isRefused && form.captcha?.props.id_check && !isPreview) {
      setFreshCaptcha(await backend.freshCaptcha());
    }
  }

  async function submit(element: HTMLFormElement): Promise<void> {
    if (now.isBusy) return;
    now.isBusy = true;
    setIsSending(true);
    if (form.thanks.message) LazyMarkup.preload();
    try {
      await send(element);
    } finally {
      now.isBusy = false;
      setIsSending(false);
    }
  }

  async function resendCode(field: string): Promise<boolean> {
    if (isPreview) return true;
    const email = textOf(values()[field]).trim();
    const error = await mailCode({ form, blockId, post: backend.post }, field, email);
    const isMailed = error.code === 'codeMissing';
    update(withError(now.filling, field, isMailed ? undefined : error));
    return isMailed;
  }

  return {
    ...filling,
    values: { ...prefilled, ...filling.entered },
    captcha: freshCaptcha ?? form.captcha,
    getToken,
    tries,
    isLive,
    isSending,
    adopt,
    change,
    attach,
    resendCode,
    submit,
    changeCode,
    clear() {
      now.id = '';
      update(UNTOUCHED);
    },
  };
}
