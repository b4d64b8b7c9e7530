import type { Sheet } from './sheet'

/** The terms of module makers' datasheets, in the words that the vocabulary knows. */
const TERMS: Record<string, string> = {
  '最小值|最小': 'Min',
  '典型值|典型|标准值|標準值|中间值|中间': 'Typ',
  '最大值|最大': 'Max',
  '单位|單位': 'Unit',
  '项目|項目|参数|參數': 'Item',
  '符号|符號|标志': 'Symbol',
  '条件|條件': 'Condition',
  '备注|備註': 'Remark',
  '引脚序号|引脚号|管脚号|脚位|引脚|管脚|序号|序號|编号': 'Pin',
  '引脚名称|管脚名称|名称|名稱': 'Name',
  '作用描述|功能描述|描述|功能|说明|說明': 'Function',
  '绝对最大额定值|最大额定值|极限参数|極限參數|极限值': 'Absolute maximum ratings',
  '电气特性|電氣特性|电气参数|电性规格|直流特性': 'Electrical characteristics',
  '光学特性|光學特性|光学参数|光学规格|光电特性': 'Optical characteristics',
  '背光特性|背光参数': 'Backlight characteristics',
  '时序特性|時序特性|时序': 'Timing characteristics',
  '上电时序|电源时序': 'Power sequence',
  '可靠性|信赖性': 'Reliability',
  '产品型号|產品型號|模组型号|型号': 'Model',
  '分辨率|解析度|点阵数': 'Resolution',
  '有效显示区域|有效显示区|显示区域|有效区域|显示区': 'Active area',
  '显示颜色|色彩数': 'Display colors',
  '接口类型|接口': 'Interface',
  '电源电压|電源電壓|供电电压|工作电压|工作電壓': 'Supply voltage',
  '电源电流|工作电流|工作電流|消耗电流|电流消耗': 'Supply current',
  '功耗|消耗功率': 'Power consumption',
  '电压|電壓': 'voltage',
  '电流|電流': 'current',
  '电源|電源|供电': 'power supply',
  '逻辑|邏輯|数字': 'logic',
  '模拟|類比': 'analog',
  '输入|輸入': 'input',
  '输出|輸出': 'output',
  '高电平|高電平': 'high level',
  '低电平|低電平': 'low level',
  '低电平有效|低有效': 'active low',
  '高电平有效|高有效': 'active high',
  '正向|顺向|順向': 'forward',
  反向: 'reverse',
  背光: 'backlight',
  '正极|正極|阳极|陽極': 'anode',
  '负极|負極|阴极|陰極': 'cathode',
  '接地|电源地|地线': 'ground',
  '空脚|悬空|不接': 'no connection',
  '复位|復位': 'reset',
  '触摸|觸摸|触控': 'touch',
  '数据线|数据总线': 'data bus',
  '工作温度|工作溫度|操作温度': 'Operating temperature',
  '储存温度|存储温度|儲存溫度|贮存温度': 'Storage temperature',
  '工作湿度|操作湿度': 'Operating humidity',
  '储存湿度|存储湿度': 'Storage humidity',
  '亮度均匀性|均匀性|均匀度|均勻度': 'Uniformity',
  '亮度|辉度': 'Luminance',
  '对比度|對比度': 'Contrast ratio',
  '响应时间|響應時間|反应时间': 'Response time',
  上升: 'rise',
  下降: 'fall',
  '色度|色坐标|色座标': 'Chromaticity',
  '色域|色饱和度': 'Color gamut',
  '视角|視角': 'Viewing angle',
  '红色|红|紅': 'red',
  '绿色|绿|綠': 'green',
  '蓝色|蓝|藍': 'blue',
  '白色|白': 'white',
  水平: 'horizontal',
  垂直: 'vertical',
  '时钟|時鐘': 'clock',
  '频率|頻率': 'frequency',
  '帧频|帧率|刷新率': 'Frame rate',
  '前沿|前肩|前廊': 'front porch',
  '后沿|后肩|后廊': 'back porch',
  '脉宽|脉冲宽度': 'pulse width',
  周期: 'period',
  '寿命|壽命': 'life time',
  '亮点|亮點': 'bright dot',
  '暗点|暗點': 'dark dot'
}

const ENGLISH = new Map(
  Object.entries(TERMS).flatMap(([terms, english]) =>
    terms.split('|').map((term) => [term, english] as const)
  )
)
const TERM = new RegExp([...ENGLISH.keys()].sort((a, b) => b.length - a.length).join('|'), 'g')

/** Puts the known terms into English, unless English words stand beside them already. */
export function translated(text: string): string {
  if (
    !/\p{sc=Han}/u.test(text) ||
    /[A-Za-z][a-z]{2}|\b(ITEM|UNIT|MIN|TYP|MAX|SYMBOL|PIN)\b/.test(text)
  )
    return text
  return text
    .replace(TERM, (term) => ` ${ENGLISH.get(term)} `)
    .replace(/ +/g, ' ')
    .trim()
}

/** A sheet with each cell that is only in Chinese put into the vocabulary's words. */
export function inEnglishTerms(sheet: Sheet): Sheet {
  return {
    ...sheet,
    lines: sheet.lines.map((line) => {
      const cells = line.cells.map((cell) => ({ ...cell, text: translated(cell.text) }))
      const isSame = cells.every(({ text }, index) => text === line.cells[index]?.text)
      return isSame ? line : { ...line, cells, text: cells.map(({ text }) => text).join(' ') }
    }),
    rows: sheet.rows.map((row) => ({
      ...row,
      label: translated(row.label),
      group: translated(row.group),
      subheading: translated(row.subheading)
    }))
  }
}
