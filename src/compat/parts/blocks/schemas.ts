import { imageSchema } from '../../../blocks/image/schema';
import { leadImageSchema } from '../../../blocks/leadimage/schema';
import { listingSchema } from '../../../blocks/listing/schema';
import { mapsSchema } from '../../../blocks/maps/schema';
import { teaserSchema } from '../../../blocks/teaser/schema';
import { tocSchema } from '../../../blocks/toc/schema';
import { videoSchema } from '../../../blocks/video/schema';
import { translateSchema } from '../../../registry/translateSchema';
import type { Schema, SchemaArgs } from '../../../registry/types/schema';

export const ImageSchema = ({ intl }: SchemaArgs): Schema => translateSchema(imageSchema, intl);
export const LeadImageSchema = ({ intl }: SchemaArgs): Schema =>
  translateSchema(leadImageSchema, intl);
export const schemaListing = ({ intl }: SchemaArgs): Schema => translateSchema(listingSchema, intl);
export const MapsSchema = ({ intl }: SchemaArgs): Schema => translateSchema(mapsSchema, intl);
export const VideoBlockSchema = ({ intl }: SchemaArgs): Schema =>
  translateSchema(videoSchema, intl);
export const TeaserSchema = (args: SchemaArgs): Schema =>
  translateSchema(teaserSchema({ data: args.formData, ...args }), args.intl);
export const TableOfContentsSchema = (args: SchemaArgs): Schema =>
  translateSchema(tocSchema({ data: args.formData, ...args }), args.intl);
