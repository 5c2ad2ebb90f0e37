/** Discord's components, as far as they are used. The SDK's types need its enums, and `deck check` must not load it. */

export const TYPE = {
  row: 1,
  button: 2,
  select: 3,
  input: 4,
  text: 10,
  gallery: 12,
  file: 13,
  separator: 14,
  label: 18,
  upload: 19,
} as const;
export const BUTTON_STYLE = { primary: 1, plain: 2, danger: 4 } as const;
export const INPUT_STYLE = { short: 1, paragraph: 2 } as const;
export const COMPONENTS_V2 = 1 << 15;

export interface ButtonComponent {
  type: typeof TYPE.button;
  style: (typeof BUTTON_STYLE)[keyof typeof BUTTON_STYLE];
  label: string;
  custom_id: string;
}

interface Row {
  type: typeof TYPE.row;
  components: ButtonComponent[];
}

interface TextDisplay {
  type: typeof TYPE.text;
  content: string;
}

interface Gallery {
  type: typeof TYPE.gallery;
  items: { media: { url: string }; description?: string }[];
}

interface FileComponent {
  type: typeof TYPE.file;
  file: { url: string };
}

export type Component = TextDisplay | Row | Gallery | FileComponent | { type: typeof TYPE.separator };

export interface MessageBody {
  flags: number;
  components: Component[];
  allowed_mentions: { parse: [] };
}

interface TextInput {
  type: typeof TYPE.input;
  style: (typeof INPUT_STYLE)[keyof typeof INPUT_STYLE];
  max_length: number;
  value?: string;
  placeholder?: string;
}

interface Select {
  type: typeof TYPE.select;
  min_values: number;
  max_values: number;
  options: { label: string; value: string; default: boolean }[];
}

export interface Label {
  type: typeof TYPE.label;
  label: string;
  component: { custom_id: string; required: boolean } & (
    TextInput | Select | { type: typeof TYPE.upload; max_values: number }
  );
}

export interface ModalBody {
  custom_id: string;
  title: string;
  components: (Component | Label)[];
}
