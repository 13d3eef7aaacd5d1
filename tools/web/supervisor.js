// The frame of the supervisor's pages.
import {call} from './api.js';
import {designPage} from './design_page.js';
import {el, fill, find} from './dom.js';
import {ignoreDoubleTaps} from './double_taps.js';
import {floorPage} from './floor_page.js';
import {importPage} from './import_page.js';
import {showOtherJobs} from './jobs.js';
import {ordersPage} from './orders_page.js';
import {peoplePage} from './people_page.js';
import {planPage} from './plan_page.js';
import {loadSchemas} from './settings.js';
import {signIn, takeTokenFromLink} from './sign_in.js';
import {slottingPage} from './slotting_page.js';
import {todayPage} from './today_page.js';

const pages = [
  {id: 'floor', title: 'Floor', make: floorPage, forViewers: true},
  {id: 'import', title: 'Import', make: importPage},
  {id: 'plan', title: 'Plan', make: planPage},
  {id: 'today', title: 'Today', make: todayPage, forViewers: true},
  {id: 'orders', title: 'Orders', make: ordersPage, forViewers: true},
  {id: 'slotting', title: 'Slotting', make: slottingPage, forViewers: true},
  {id: 'design', title: 'Design', make: designPage},
  {id: 'people', title: 'People', make: peoplePage},
];

async function start() {
  ignoreDoubleTaps();
  const me = await signIn();
  const [info] = await Promise.all([call('info'), loadSchemas()]);
  const mayChange = me.role === 'supervisor';
  const own = pages.filter((page) => mayChange || page.forViewers);
  const first = info.orders + info.inventory_rows === 0 ? '#floor' : '#today';
  const show = () => {
    if (takeTokenFromLink()) location.reload();
    const page = own.find(({id}) => `#${id}` === (location.hash || first)) || own[0];
    document.title = `${page.title} – leafroute`;
    fill(find('nav'), ...own.map((one) => el('a', {href: `#${one.id}`, 'aria-current': one === page && 'page'}, one.title)),
      me.role === 'picker' && el('a', {href: 'pick'}, 'Pick'));
    fill(find('main'), el('h1', {}, page.title), ...page.make(mayChange));
    find('main').focus({preventScroll: true});
  };
  addEventListener('hashchange', show);
  show();
  // These two pages list what a search has stored.
  if (mayChange) showOtherJobs(find('#jobs'), () => ['#plan', '#slotting'].includes(location.hash) && !find('main :focus') && show());
}

start().catch((error) => fill(find('main'), `The pages could not start: ${error.message}`));
