interface HCaptcha {
  render(element: HTMLElement, options: { sitekey: string; size: string; hl: string }): string;
  execute(widget: string, options: { async: true }): Promise<{ response: string }>;
  getResponse(widget: string): string;
  reset(widget: string): void;
  remove(widget: string): void;
}

interface ReCaptcha {
  ready(callback: () => void): void;
  execute(key: string, options: { action: string }): Promise<string>;
}

/** A vendor's check, set up in an element. */
export interface Widget {
  token(): Promise<string>;
  remove?(): void;
}

export interface WidgetOptions {
  element: HTMLElement;
  key: string;
  language: string;
  isInvisible: boolean;
}

const vendors = (): { hcaptcha: HCaptcha; grecaptcha: ReCaptcha } => window as never;

const scripts = new Map<string, Promise<unknown>>();

/** `callback` names the global function that the script calls when it is ready. */
function loadScript(src: string, callback?: string): Promise<unknown> {
  const loading =
    scripts.get(src) ??
    new Promise((resolve, reject) => {
      const script = Object.assign(document.createElement('script'), { src, async: true });
      if (callback) Object.assign(window, { [callback]: resolve });
      else script.onload = resolve;
      script.onerror = () => {
        scripts.delete(src);
        script.remove();
        reject(new Error(`${src} could not be loaded.`));
      };
      document.head.append(script);
    });
  scripts.set(src, loading);
  return loading;
}

export async function startHCaptcha(options: WidgetOptions): Promise<Widget> {
  const { element, key, language, isInvisible } = options;
  const onload = 'quoinHCaptchaReady';
  await loadScript(
    `https://js.hcaptcha.com/1/api.js?render=explicit&recaptchacompat=off&onload=${onload}`,
    onload,
  );
  const { hcaptcha } = vendors();
  const size = isInvisible ? 'invisible' : 'normal';
  const widget = hcaptcha.render(element, { sitekey: key, size, hl: language });
  return {
    async token() {
      const token = isInvisible
        ? (await hcaptcha.execute(widget, { async: true })).response
        : hcaptcha.getResponse(widget);
      if (!token) throw new Error('The challenge has not been solved.');
      // A token is good for one try.
      hcaptcha.reset(widget);
      return token;
    },
    remove: () => hcaptcha.remove(widget),
  };
}

export async function startReCaptcha({ key }: WidgetOptions): Promise<Widget> {
  await loadScript(`https://www.google.com/recaptcha/api.js?render=${encodeURIComponent(key)}`);
  await new Promise<void>((resolve) => vendors().grecaptcha.ready(resolve));
  return { token: () => vendors().grecaptcha.execute(key, { action: 'submit' }) };
}
