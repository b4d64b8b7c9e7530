/** The app's main screens, in the order of the side bar and the menu. Alt and `key` opens each. */
export const SECTIONS = [
  { group: 'Test', title: 'Home', path: '/', key: 'h' },
  { group: 'Test', title: 'Run a panel', path: '/run', key: '1' },
  { group: 'Test', title: 'Import readings', path: '/import', key: '2' },
  { group: 'Records', title: 'Runs', path: '/runs', key: '3' },
  { group: 'Records', title: 'Lots', path: '/lots', key: '4' },
  { group: 'Engineering', title: 'Panels', path: '/panels', key: '5' },
  { group: 'Engineering', title: 'Plans', path: '/plans', key: '6' },
  { group: 'Engineering', title: 'Patterns', path: '/generator', key: '7' },
  { group: 'Engineering', title: 'Bring-up', path: '/bringup', key: '8' },
  { group: 'Station', title: 'Benches', path: '/benches', key: '9' },
  { group: 'Station', title: 'Doctor', path: '/doctor', key: '0' },
  { group: 'Station', title: 'Settings', path: '/settings', key: 's' }
] as const
