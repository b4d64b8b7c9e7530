; Installs the command line and the browser host for one user, with no need for an administrator.
; windows.mjs defines SOURCE, FILES, VERSION and OUTPUT.
Target amd64-unicode
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

!define TITLE "Panelbench in the browser"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Panelbench-CLI"

Name "Panelbench ${VERSION}"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
InstallDir "$LOCALAPPDATA\Programs\Panelbench-CLI"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

Page directory
Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

; Windows does not delete a program that is running, and that may be in the middle of a run.
!macro RemoveFiles
  Delete "$INSTDIR\${FILES}\node.exe"
  ${If} ${FileExists} "$INSTDIR\${FILES}\node.exe"
    Abort "Panelbench is running. Close it, then try again."
  ${EndIf}
  RMDir /r "$INSTDIR\${FILES}"
!macroend

; SIGN is + to add the folder to the user's PATH, or - to take it out. NSIS reads a PATH that is too
; long for its strings as empty, and writing that back would lose it.
!macro ChangePath SIGN
  StrCpy $1 0
  ${Do}
    EnumRegValue $2 HKCU Environment $1
    IntOp $1 $1 + 1
    ${IfThen} $2 == "Path" ${|} ${Break} ${|}
  ${LoopUntil} $2 == ""
  ClearErrors
  ReadRegStr $0 HKCU Environment Path
  StrLen $1 "$0;$INSTDIR;"
  IntOp $1 ${NSIS_MAX_STRLEN} - $1
  ${If} ${Errors}
  ${AndIf} $2 == "Path"
  ${OrIf} $1 < 2
    DetailPrint "Your PATH is too long to change from here. Edit it yourself for $INSTDIR."
  ${Else}
    ${WordAdd} "$0" ";" "${SIGN}$INSTDIR" $0
    WriteRegExpandStr HKCU Environment Path $0
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=1000
  ${EndIf}
!macroend

Section
  !insertmacro RemoveFiles
  SetOutPath "$INSTDIR"
  File /r "${SOURCE}\*"
  WriteUninstaller "$INSTDIR\Uninstall Panelbench.exe"
  CreateShortcut "$SMPROGRAMS\${TITLE}.lnk" "$INSTDIR\${FILES}\node.exe" '"$INSTDIR\${FILES}\out\main\cli.js" ui'
  !insertmacro ChangePath +

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "${TITLE}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\Uninstall Panelbench.exe"'

  ${IfNot} ${FileExists} "$SYSDIR\vcruntime140.dll"
    MessageBox MB_ICONEXCLAMATION "Panelbench needs Microsoft's Visual C++ runtime, which this PC lacks. Install https://aka.ms/vs/17/release/vc_redist.x64.exe before you start it." /SD IDOK
  ${EndIf}
SectionEnd

; The data folder stays, and so does whatever else the user keeps in this one.
Section Uninstall
  !insertmacro RemoveFiles
  Delete "$INSTDIR\panelbench.cmd"
  Delete "$INSTDIR\Open Panelbench.cmd"
  Delete "$INSTDIR\Uninstall Panelbench.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\${TITLE}.lnk"
  !insertmacro ChangePath -
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
