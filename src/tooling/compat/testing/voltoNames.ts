// What published add-ons import: a module, then its names.
export const importedNames = `
@plone/components Button
@plone/volto-slate/blocks/Text TextBlockView
@plone/volto-slate/blocks/Text/DetachedTextBlockEditor DetachedTextBlockEditor
@plone/volto-slate/editor/deserialize default
@plone/volto-slate/editor/render serializeNodes serializeNodesToText
@plone/volto-slate/utils createEmptyParagraph isCursorAtListBlockStart isCursorInList makeEditor normalizeExternalData
@plone/volto/actions getVocabulary getVocabularyTokenTitle setSidebarTab
@plone/volto/actions/content/content createContent getContent
@plone/volto/actions/search/search searchContent
@plone/volto/components BlockChooser BlockDataForm BlocksForm BlocksToolbar ConditionalLink DragDropList Field FormFieldWrapper Icon MaybeWrap RenderBlocks SidebarPortal TextWidget UniversalLink
@plone/volto/components/manage/BlockChooser/BlockChooser default
@plone/volto/components/manage/Blocks/Block/BlocksForm default
@plone/volto/components/manage/Blocks/Image/block-image.svg default
@plone/volto/components/manage/Blocks/Teaser/Body default
@plone/volto/components/manage/ConditionalLink/ConditionalLink default
@plone/volto/components/manage/DragDropList/DragDropList default
@plone/volto/components/manage/Form BlockDataForm
@plone/volto/components/manage/Form/BlockDataForm default
@plone/volto/components/manage/Form/BlocksToolbar default
@plone/volto/components/manage/Form/Field default
@plone/volto/components/manage/Form/Form default
@plone/volto/components/manage/Form/InlineForm default
@plone/volto/components/manage/MaybeWrap/MaybeWrap default
@plone/volto/components/manage/Sidebar/ObjectBrowser default
@plone/volto/components/manage/Sidebar/Sidebar default
@plone/volto/components/manage/Sidebar/SidebarPopup default
@plone/volto/components/manage/Sidebar/SidebarPortal default
@plone/volto/components/manage/TextLineEdit/TextLineEdit default
@plone/volto/components/manage/Toast/Toast default
@plone/volto/components/manage/UniversalLink/UniversalLink default
@plone/volto/components/manage/Widgets/CheckboxWidget default
@plone/volto/components/manage/Widgets/FormFieldWrapper default
@plone/volto/components/manage/Widgets/ImageWidget ImageInput
@plone/volto/components/manage/Widgets/InternalUrlWidget default
@plone/volto/components/manage/Widgets/NumberWidget default
@plone/volto/components/manage/Widgets/ObjectBrowserWidget default
@plone/volto/components/manage/Widgets/ObjectWidget default
@plone/volto/components/manage/Widgets/SelectStyling ClearIndicator DropdownIndicator MenuList Option customSelectStyles selectTheme
@plone/volto/components/manage/Widgets/SelectUtils normalizeValue
@plone/volto/components/manage/Widgets/TextWidget default
@plone/volto/components/manage/Widgets/UrlWidget default
@plone/volto/components/manage/Widgets/WysiwygWidget default
@plone/volto/components/theme/Component/Component default
@plone/volto/components/theme/Icon/Icon default
@plone/volto/components/theme/Image/Image default
@plone/volto/components/theme/View/RenderBlocks default
@plone/volto/helpers BodyClass addStyling blockHasValue buildStyleClassNamesFromData emptyBlocksForm flattenToAppURL getBaseUrl getBlocks getBlocksFieldname getBlocksLayoutFieldname isInternalURL withBlockExtensions
@plone/volto/helpers//Extensions addStyling withBlockExtensions
@plone/volto/helpers/Blocks/Blocks applySchemaDefaults blockHasValue emptyBlocksForm getBlocks getBlocksFieldname getBlocksLayoutFieldname hasBlocksData visitBlocks
@plone/volto/helpers/BodyClass/BodyClass default
@plone/volto/helpers/Extensions withBlockExtensions
@plone/volto/helpers/Extensions/withBlockExtensions default
@plone/volto/helpers/Extensions/withBlockSchemaEnhancer addStyling
@plone/volto/helpers/Loadable/Loadable injectLazyLibs
@plone/volto/helpers/MessageLabels/MessageLabels messages
@plone/volto/helpers/Url/Url flattenHTMLToAppURL flattenToAppURL getBaseUrl getFieldURL isInternalURL
@plone/volto/helpers/Utils/Utils cloneDeepSchema difference isInteractiveElement parseDateTime replaceItemOfArray
@plone/volto/helpers/Utils/Utils.jsx difference replaceItemOfArray
@plone/volto/helpers/Utils/useDetectClickOutside useDetectClickOutside
@plone/volto/helpers/Vocabularies/Vocabularies getVocabFromField getVocabFromHint getVocabFromItems
@plone/volto/registry default
`;

export const iconNames = `
accessibility accessible add add-document add-on add-user ahead alarm alert align-center
align-justify align-left align-right annotation application apps asterisk attachment audio back
back-down backspace backspace-key beginning bell bell-ringing binder blank block blog blog-entry
bold book bookmark border-style border-width briefcase calendar camera cap-locks-key caps-lock
cards caution cd cell check check-blank checkbox-checked checkbox-disabled checkbox-indeterminate
checkbox-unchecked chrono chunk circle-bottom circle-dismiss circle-left circle-menu circle-minus
circle-plus circle-right circle-top clean clear clock cloud code collapse-down collapse-up
collection column column-after column-before column-delete command comment compare compare-down
compare-up computer configuration configuration-app connector console content content-existing
content-listing copy crown cut delete delete-key delighted description disconnected discussion
dissatisfied divide-horizontal divide-vertical dots doument-details down down-key download drag
editing email end enter enterprise envelope ereaser error event exclamation external-link
fast-forward file filter find-replace finger-print first first-aids flag flash folder forbidden
form format format-clear freedom frustrated fullscreen function globe grid grid-block group
guillotina half-star heading headset headset-microphone heart help hero hide highlighter home
horizontal image image-fit image-full image-left image-narrow image-right image-wide images inbox
indent indeterminate info interface italic key keyboard keyboard-hide language laptop last
left-key link list-arrows list-bullet list-numbered lock lock-off log-out maintenance map
megaphone menu menu-alt microphone microphone-off mistake mobile more mouse move move-down
move-first move-last move-up nav navigation neutral news nib no-entry open opening option outdent
pack page paint paragraph paste pause payment pen pencil pending play plone presentation printer
properties quote radio radio-checked radio-disabled radio-indeterminate radio-unchecked random
ready recent-changes record redo refresh registry registry-resources reload remove rename repeat
replace reset restore retract rewind right-key roller row row-after row-before row-delete rss rule
ruler satisfied save saving scanner screen security select-all semaphore send server settings
share shift shift-key show show-blocks showcase slider sort-down sort-up spacebar spam
special-character spray spreadsheet spy star star-empty state stop strickthrough strikethrough
sub-left sub-right subheading subindex subtext summary superindex sync tab tab-backwards table
table-header tablet tag target television text theme tiny toc translate triangle trolley
trolley-full trophy tune underline undo undo-control-panel unlink unlock up up-key upload usb user
verified vertical video videocamera videocamera-off volume volume-low volume-off warning watch
watch-side world yield zoom zoom-in zoom-off zoom-out
`;

// Add-ons use these without declaring them.
export const hostPackageNames = `
@loadable/component classnames jwt-decode lodash lodash-move moment promise-file-reader prop-types
query-string rc-time-picker react react-animate-height react-beautiful-dnd react-cookie
react-dates react-dom react-dropzone react-intl react-popper react-portal react-redux
react-resize-detector react-router react-router-dom react-select react-toastify redux
semantic-ui-react slate uuid
`;
