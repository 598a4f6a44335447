import { code, heading, link, list, paragraph, picture, strong } from './blocks';
import type { SamplePage } from './SamplePage';

export const HOME: Omit<SamplePage, 'id'> = {
  title: 'Quoin',
  description: 'Pages made of blocks, on a site that is already running.',
  body: [
    picture('/forme.png', 'A heading, lines of text and a picture, held in a frame by two wedges'),
    paragraph(
      'A quoin is the wedge that a printer uses to lock blocks of type into a page. This one does the same for the web: you write in blocks, move them until the page reads well, and publish.',
    ),
    heading('Start here'),
    list(
      'ol',
      [
        'Log in as ',
        code('admin'),
        '. The password was printed in the terminal on the first start, unless you set your own.',
      ],
      ['Read ', link('Writing', '/writing'), ', then edit this very page.'],
      ['See how a draft goes live in ', link('Publishing', '/publishing'), '.'],
      ['Give editors new blocks with ', link('Add-ons', '/add-ons'), '.'],
    ),
    paragraph(
      'These pages are ordinary content. Change them or delete them as you like: they will not come back.',
    ),
  ],
};

export const PAGES: SamplePage[] = [
  {
    id: 'writing',
    title: 'Writing',
    description: 'Every paragraph, heading and picture is a block of its own.',
    body: [
      paragraph(
        'Log in and choose ',
        strong('Edit'),
        ' in the toolbar. The page stays where it is, and you type straight into it.',
      ),
      picture('/blocks.png', 'A picture moving into an empty place between two paragraphs'),
      heading('Add a block'),
      paragraph(
        'Press Enter for a new paragraph. For anything else, open the block chooser and pick from the list. The settings of the selected block are in the sidebar.',
      ),
      heading('Add a picture'),
      paragraph(
        'Choose the image block and upload a file. Quoin makes smaller copies as they are needed, so a phone never has to fetch a poster. Describe the picture in its alternative text for readers who cannot see it.',
      ),
      paragraph(
        'When the page is ready, save it and go on to ',
        link('Publishing', '/publishing'),
        '.',
      ),
    ],
  },
  {
    id: 'publishing',
    title: 'Publishing',
    description: 'A new page is private until someone decides that it is ready.',
    body: [
      paragraph('Each page is in one of three states.'),
      list(
        'ul',
        ['A ', strong('private'), ' page is seen only by the people who work on it.'],
        ['A ', strong('pending'), ' page is waiting for a reviewer.'],
        [
          'A ',
          strong('published'),
          ' page is open to everyone, and appears in menus and searches.',
        ],
      ),
      paragraph(
        'Pictures and files follow the page that holds them. Retract the page, and they are private again too.',
      ),
      heading('Links that last'),
      paragraph(
        'A link in a block remembers the page and not its address. Give a page a new short name, and the links to it follow.',
      ),
    ],
  },
  {
    id: 'add-ons',
    title: 'Add-ons',
    description: 'New blocks, views and settings arrive as npm packages.',
    body: [
      paragraph(
        'An add-on is a function that takes the configuration and returns it with something more. Quoin follows the conventions of Volto, so it can load add-ons that were written for Volto.',
      ),
      list(
        'ol',
        ['Install the package, or put its folder in ', code('addons/'), '.'],
        ['Add its name to the ', code('addons'), ' list in ', code('package.json'), '.'],
        ['Start Quoin again. Its blocks are now in the chooser.'],
      ),
      heading('Write your own'),
      paragraph(
        'A block needs an id, a title, a schema and a view. Pass those to ',
        code('defineBlock'),
        ', and the sidebar is made from the schema.',
      ),
    ],
  },
  {
    id: 'hosting',
    title: 'Hosting',
    description: 'One process and one folder, or a frontend for the Plone site you have.',
    body: [
      paragraph(
        'This site is served by the backend that comes with Quoin. Its pages, pictures and users are in one SQLite database in the ',
        code('data'),
        ' folder.',
      ),
      heading('Go live'),
      paragraph(
        'Run ',
        code('npm run build'),
        ' once, then ',
        code('npm run start:prod'),
        '. Pages are rendered on the server, so readers and search engines get the whole text at once.',
      ),
      heading('Bring your own Plone'),
      paragraph(
        'Set ',
        code('RAZZLE_INTERNAL_API_PATH'),
        ' to the address of a Plone 6 site, and Quoin shows and edits that site instead.',
      ),
    ],
  },
];
