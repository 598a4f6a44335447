export const linkSchema = {
  fieldsets: [
    { id: 'default', title: 'Default', fields: ['label', 'href'] },
    { id: 'layout', title: 'Layout', fields: ['align'] },
  ],
  properties: {
    label: { title: 'Label', maxLength: 40 },
    href: { title: 'Link', widget: 'object_browser', mode: 'link', allowExternals: true },
    align: { title: 'Alignment', widget: 'align', default: 'left' },
  },
  required: ['label'],
};
