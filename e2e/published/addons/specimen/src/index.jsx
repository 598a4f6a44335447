// A block in Volto's manner, whose fields are those of @eeacms/volto-object-widget.
import { BlockDataForm, SidebarPortal } from '@plone/volto/components';
import ListingBody from '@plone/volto/components/manage/Blocks/Listing/ListingBody';
import { flattenToAppURL } from '@plone/volto/helpers';
import icon from '@plone/volto/icons/bookmark.svg';

const schemaOf = (title, properties) => ({
  title,
  fieldsets: [{ id: 'default', title: 'Default', fields: Object.keys(properties) }],
  properties,
  required: [],
});

const schema = schemaOf('Specimen', {
  photo: { title: 'Photo', widget: 'attachedimage' },
  source: { title: 'Source', widget: 'internal_url' },
  finds: {
    title: 'Finds',
    widget: 'object_list_inline',
    schema: schemaOf('Find', { place: { title: 'Place' } }),
  },
  names: {
    title: 'Names',
    widget: 'option_mapping',
    options: [{ id: 'latin', title: 'Latin' }],
    field_props: {},
  },
  keeper: {
    title: 'Keeper',
    widget: 'object_by_type',
    schemas: [{ id: 'museum', icon, schema: schemaOf('Museum', { city: { title: 'City' } }) }],
  },
});

function View(props) {
  const { photo, source, finds = [], names, keeper } = props.data;
  const query = [
    { i: 'path', o: 'plone.app.querystring.operation.string.relativePath', v: '.::1' },
  ];
  return (
    <div className="block specimen">
      {photo?.[0] && (
        <img src={`${flattenToAppURL(photo[0]['@id'])}/@@images/image/mini`} alt="Specimen" />
      )}
      <p>
        {[names?.latin, ...finds.map(({ place }) => place), keeper?.museum?.city, source]
          .filter(Boolean)
          .join(', ')}
      </p>
      <ListingBody {...props} data={{ querystring: { query } }} />
    </div>
  );
}

function Edit(props) {
  const { block, data, selected, onChangeBlock } = props;
  return (
    <>
      <View {...props} isEditMode />
      <SidebarPortal selected={selected}>
        <BlockDataForm
          {...{ block, schema }}
          title={schema.title}
          formData={data}
          onChangeField={(id, value) => onChangeBlock(block, { ...data, [id]: value })}
        />
      </SidebarPortal>
    </>
  );
}

export default function applyConfig(config) {
  config.blocks.blocksConfig.specimen = {
    id: 'specimen',
    title: 'Specimen',
    icon,
    group: 'common',
    view: View,
    edit: Edit,
    sidebarTab: 1,
  };
  return config;
}
