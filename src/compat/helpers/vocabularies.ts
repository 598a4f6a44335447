interface Source {
  '@id'?: string;
}

interface Sources {
  vocabulary?: Source;
  source?: Source;
  querysource?: Source;
}

interface Field extends Sources {
  widgetOptions?: Sources;
  items?: Sources;
}

function addressIn(field: Sources | undefined): string | false {
  return (field?.vocabulary ?? field?.source ?? field?.querysource)?.['@id'] ?? false;
}

export const getVocabFromField = (field: Field): string | false => addressIn(field);

export const getVocabFromHint = (field: Field): string | false => addressIn(field.widgetOptions);

export const getVocabFromItems = (field: Field): string | false => addressIn(field.items);

export const getVocabName = (nameOrUrl: string): string =>
  nameOrUrl?.replace(/.*\/@vocabularies\//s, '');
