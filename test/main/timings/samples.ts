// One mode in every form: 800x480 at 30 MHz; 40, 48 and 88 in the line; 13, 3 and 32 in the frame.
export const MODE = {
  width: 800,
  height: 480,
  pixelClockKHz: 30000,
  hFront: 40,
  hSync: 48,
  hBack: 88,
  vFront: 13,
  vSync: 3,
  vBack: 32
}

export const NODE = `clock-frequency = <30000000>;
  hactive = <800>; hfront-porch = <40>; hsync-len = <48>; hback-porch = <88>;
  vactive = <480>; vfront-porch = <13>; vsync-len = <3>; vback-porch = <32>;`

const ESP_PORCHES = `.hsync_pulse_width = 48, .hsync_back_porch = 88, .hsync_front_porch = 40,
  .vsync_pulse_width = 3, .vsync_back_porch = 32, .vsync_front_porch = 13`
const SYNCS = { hSyncActive: 'low', vSyncActive: 'high' }

/** Each text, with all that it states of the link. */
export const SAMPLES = {
  modeline: ['Modeline "800x480" 30.00  800 840 888 976  480 493 496 528 -HSync +VSync', SYNCS],
  'xrandr --newmode': ['$ xrandr --newmode lcd 30 800 840 888 976 480 493 496 528', {}],
  'a modeline from a web page': [
    '```\n> “lcd”\u00a030,00 800 840 888 976 480 493 496 528 –hsync +vsync\n```',
    SYNCS
  ],
  'an X log': [
    '[ 9.1] (II) modeset(0): Modeline "800x480"x58.2   30.00  800 840 888 976  480 493 496 528 -hsync +vsync (30.7 kHz eP)',
    SYNCS
  ],
  'debugfs state': [
    'crtc[40]: crtc-0\n\tmode: "": 0 0 0 0 0 0 0 0 0 0 0x0 0x0\n\tmode: "800x480": 58 30000 800 840 888 976 480 493 496 528 0x48 0x6',
    SYNCS
  ],
  'a kernel log': [
    '[drm:drm_mode_debug_printmodeline] Modeline 31:"800x480" 58 30000 800 840 888 976 480 493 496 528 0x48 0x6',
    SYNCS
  ],
  modetest: [
    '  #0 800x480 58.22 800 840 888 976 480 493 496 528 30000 flags: nhsync, pvsync; type: preferred',
    SYNCS
  ],
  'xrandr --verbose': [
    '  800x480 (0x4a) 30.000MHz -HSync +VSync *current\n   h: width   800 start  840 end  888 total  976 skew 0 clock 30.74KHz\n   v: height  480 start  493 end  496 total  528 clock 58.22Hz',
    SYNCS
  ],
  fbset: [
    'mode "800x480-58"\n  # D: 30.000 MHz\n  geometry 800 480 800 960 32\n  timings 33333 88 40 32 13 48 3\n  vsync high\nendmode',
    SYNCS
  ],
  dpi_timings: [
    'dpi_mode=87\ndpi_timings=800 0 40 48 88 480 1 13 3 32 0 0 0 58 0 30000000 6 # mine',
    {}
  ],
  'a Pi overlay': [
    'dtoverlay=vc4-kms-dpi-generic,hactive=800,hfp=40,hsync=48,hbp=88\ndtparam=vactive=480,vfp=13,vsync=3,vbp=32\ndtparam=clock-frequency=30000000,hsync-invert',
    { ...SYNCS, deActive: 'high', sampleEdge: 'falling' }
  ],
  'a timing node': [
    `panel-timing { ${NODE} hsync-active = <0>; de-active = <1>; pixelclk-active = <0>; };`,
    { hSyncActive: 'low', deActive: 'high', sampleEdge: 'rising' }
  ],
  'bare properties': [NODE, {}],
  'a patch': [
    `--- a/x.dts\n+++ b/x.dts\n@@ -1,3 +1,3 @@\n t {\n${NODE.replace(/^/gm, '+')}\n-  hactive = <640>;\n };`,
    {}
  ],
  'a Rockchip overlay': [
    `#include <dt-bindings/gpio/gpio.h>\n#define MHZ(n) (n * 1000000)\n&dsi { panel@0 { reset-gpios = <&gpio1 2 GPIO_ACTIVE_LOW>; dsi,lanes = <2>; dsi,format = <3>;
      display-timings { t: timing0 { ${NODE} }; }; }; };\n&t { clock-frequency = <MHZ(20) MHZ(30) MHZ(40)>; };`,
    { lanes: 2, pixelFormat: 'rgb565' }
  ],
  drm_display_mode: [
    `#define HFP 40\nstatic const struct drm_display_mode lcd_mode = {\n .clock = 30000000 / 1000, .hdisplay = 800, .hsync_start = 800 + HFP, .hsync_end = 800 + HFP + 48,
      .htotal = 976, /* .htotal = 1, */ .vdisplay = 480, .vsync_start = 493, .vsync_end = 496, .vtotal = 528,
      .flags = DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC };`,
    SYNCS
  ],
  'a DSI driver': [
    `static const struct drm_display_mode m = { .clock = 30000, .hdisplay = 800, .hsync_start = 840, .hsync_end = 888, .htotal = 976,
      .vdisplay = 480, .vsync_start = 493, .vsync_end = 496, .vtotal = 528 };
      static int probe(struct mipi_dsi_device *dsi) { dsi->lanes = 4; dsi->format = MIPI_DSI_FMT_RGB666_PACKED; }`,
    { lanes: 4, pixelFormat: 'rgb666-packed' }
  ],
  'a Rockchip node without its header': [
    `panel@0 { dsi,format = <MIPI_DSI_FMT_RGB565>; display-timings { t { ${NODE} }; }; };`,
    { pixelFormat: 'rgb565' }
  ],
  "Rockchip's debugfs summary": [
    '    Display mode: 800x480p58\n\tclk[30000] real_clk[30000] type[48] flag[6]\n\tH: 800 840 888 976\n\tV: 480 493 496 528',
    SYNCS
  ],
  'ESPHome DSI': [
    `- platform: mipi_dsi\n  pixel_mode: 16bit\n  lanes: 1\n  pclk_frequency: 30MHz\n  dimensions: 800x480
  hsync_front_porch: 40\n  hsync_pulse_width: 48\n  hsync_back_porch: 88\n  vsync_front_porch: 13\n  vsync_pulse_width: 3\n  vsync_back_porch: 32`,
    { lanes: 1, pixelFormat: 'rgb565', mode: 'video' }
  ],
  DRM_MODE: [
    '{ DRM_MODE("lcd", DRM_MODE_TYPE_DRIVER, 30000, 800, 840, 888, 976, 0, 480, 493, 496, 528, 0, 6) },',
    SYNCS
  ],
  display_timing: [
    `struct display_timing t = { .pixelclock = { 25000000, 30000000, 40000000 }, .hactive = { 800, 800, 800 },
      .hfront_porch = { 1, 40, 99 }, .hback_porch = { 88, 88, 88 }, .hsync_len = { 1, 48, 50 }, .vactive = { 480, 480, 480 },
      .vfront_porch = { 1, 13, 20 }, .vback_porch = { 32, 32, 32 }, .vsync_len = { 1, 3, 9 },
      .flags = DISPLAY_FLAGS_DE_LOW | DISPLAY_FLAGS_PIXDATA_POSEDGE };`,
    { deActive: 'low', sampleEdge: 'falling' }
  ],
  'ESP-IDF RGB': [
    `static const int WIDTH = 800;\nvoid f() { esp_lcd_rgb_panel_config_t c = { .data_width = 16, .timings = { .pclk_hz = 30 * 1000 * 1000, .h_res = WIDTH, .v_res = 480,
      ${ESP_PORCHES}, .flags = { .pclk_active_neg = true, .vsync_idle_low = 1 } }, .flags.fb_in_psram = true }; }`,
    { ...SYNCS, deActive: 'high', sampleEdge: 'rising' }
  ],
  'ESP-IDF DSI, in macros': [
    `#define BUS() { .num_data_lanes = 2, .lane_bit_rate_mbps = 500 }\n#define DPI() { .dpi_clock_freq_mhz = 30, .pixel_format = LCD_COLOR_PIXEL_FORMAT_RGB565, \\
      .video_timing = { .h_size = 800, .v_size = 480, ${ESP_PORCHES.replace('\n', '\\\n')} } }`,
    { lanes: 2, laneMbps: 500, pixelFormat: 'rgb565', mode: 'video' }
  ],
  ESPHome: [
    `substitutions: { clock: 30MHz }\nwifi: { password: !secret key }\ndisplay:\n  - platform: rpi_dpi_rgb\n    dimensions: { width: 800, height: 480 }\n    pclk_frequency: \${clock}
    hsync_front_porch: 40\n    hsync_pulse_width: 48\n    hsync_back_porch: 88\n    vsync_front_porch: 13\n    vsync_pulse_width: 3\n    vsync_back_porch: 32`,
    { sampleEdge: 'rising' }
  ]
}
