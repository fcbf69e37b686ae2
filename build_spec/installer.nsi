; The per-user installer. build_spec/windows.py gives it VERSION, MADE (the build's folder) and OUT.
; A 32-bit installer does not run under 64-bit Wine, and NSIS for Windows comes with 32-bit stubs only.
!ifdef NSIS_WIN32_MAKENSIS
  Unicode true
!else
  Target amd64-unicode
!endif
!include MUI2.nsh
!include LogicLib.nsh

!define WINDOW "gridwright-window.exe"
!define LISTED "Software\Microsoft\Windows\CurrentVersion\Uninstall\Gridwright"
!define KIND "Software\Classes\Gridwright.Case"

Name "Gridwright"
OutFile "${OUT}"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
InstallDir "$LOCALAPPDATA\Programs\Gridwright"
InstallDirRegKey HKCU "${LISTED}" "InstallLocation"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=1033 "ProductName" "Gridwright"
VIAddVersionKey /LANG=1033 "FileDescription" "Gridwright installer"
VIAddVersionKey /LANG=1033 "LegalCopyright" "See Licences.txt"
VIAddVersionKey /LANG=1033 "FileVersion" "${VERSION}"
VIAddVersionKey /LANG=1033 "ProductVersion" "${VERSION}"

!define MUI_ICON "${MADE}/gridwright.ico"
!define MUI_UNICON "${MADE}/gridwright.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\${WINDOW}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Spanish

LangString RUNNING ${LANG_ENGLISH} "Gridwright is open. Save your work, close it, and press Retry."
LangString RUNNING ${LANG_SPANISH} "Gridwright está abierto. Guarde su trabajo, ciérrelo y pulse Reintentar."
LangString TAKEN ${LANG_ENGLISH} "$INSTDIR holds another program. Choose an empty folder."
LangString TAKEN ${LANG_SPANISH} "$INSTDIR contiene otro programa. Elija una carpeta vacía."

; Windows does not let a running program be written to.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "$INSTDIR\${PROGRAM}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(RUNNING)" /SD IDCANCEL IDRETRY +2
    Abort
  ${Loop}
!macroend

; Only what is ours goes: a user may keep cases in the program's folder.
!macro RemoveProgram
  !insertmacro WaitUntilClosed "${WINDOW}"
  !insertmacro WaitUntilClosed "gridwright.exe"
  RMDir /r "$INSTDIR\_internal"
  Delete "$INSTDIR\${WINDOW}"
  Delete "$INSTDIR\gridwright.exe"
  Delete "$INSTDIR\Licences.txt"
!macroend

Section
  ${If} ${FileExists} "$INSTDIR\_internal\*.*"
  ${AndIfNot} ${FileExists} "$INSTDIR\Uninstall Gridwright.exe"
    MessageBox MB_OK|MB_ICONSTOP "$(TAKEN)" /SD IDOK
    Abort
  ${EndIf}
  !insertmacro RemoveProgram
  SetOutPath "$INSTDIR"
  ; First, so that an install that is cut short is still known as ours.
  WriteUninstaller "$INSTDIR\Uninstall Gridwright.exe"
  File /r "${MADE}\dist\Gridwright\*"
  File "${MADE}\Licences.txt"
  CreateShortcut "$SMPROGRAMS\Gridwright.lnk" "$INSTDIR\${WINDOW}"

  ; OpenWithProgids offers us for a workbook, and leaves Excel as what a double click opens.
  WriteRegStr HKCU "${KIND}" "" "Gridwright case"
  WriteRegStr HKCU "${KIND}\shell\open\command" "" '"$INSTDIR\${WINDOW}" "%1"'
  WriteRegStr HKCU "Software\Classes\.xlsx\OpenWithProgids" "Gridwright.Case" ""
  WriteRegStr HKCU "Software\Classes\.xlsm\OpenWithProgids" "Gridwright.Case" ""

  WriteRegStr HKCU "${LISTED}" "DisplayName" "Gridwright"
  WriteRegStr HKCU "${LISTED}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${LISTED}" "DisplayIcon" "$INSTDIR\${WINDOW}"
  WriteRegStr HKCU "${LISTED}" "InstallLocation" "$INSTDIR"
  WriteRegStr HKCU "${LISTED}" "UninstallString" '"$INSTDIR\Uninstall Gridwright.exe"'
  WriteRegStr HKCU "${LISTED}" "QuietUninstallString" '"$INSTDIR\Uninstall Gridwright.exe" /S'
  WriteRegDWORD HKCU "${LISTED}" "NoModify" 1
  WriteRegDWORD HKCU "${LISTED}" "NoRepair" 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\Uninstall Gridwright.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Gridwright.lnk"
  DeleteRegValue HKCU "Software\Classes\.xlsx\OpenWithProgids" "Gridwright.Case"
  DeleteRegValue HKCU "Software\Classes\.xlsm\OpenWithProgids" "Gridwright.Case"
  DeleteRegKey HKCU "${KIND}"
  DeleteRegKey HKCU "${LISTED}"
SectionEnd
