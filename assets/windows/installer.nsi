; Installs Weft for the one user, so that it needs no administrator.
; The build defines VERSION, FOLDER, which holds the programs, and OUT.
Target amd64-unicode
Name "Weft"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\Weft"
RequestExecutionLevel user
SetCompressor lzma
ManifestDPIAware true
BrandingText "Weft ${VERSION}"

VIProductVersion "${VERSION}.0"
VIAddVersionKey FileDescription "Weft Setup"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey LegalCopyright "Free software under the MIT licence"
VIAddVersionKey ProductName "Weft"

!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON weft.ico
!define MUI_UNICON weft.ico
!define MUI_WELCOMEFINISHPAGE_BITMAP welcome.bmp
!define MUI_WELCOMEPAGE_TEXT "Weft previews twisted infill for OrcaSlicer, finds where an Open Hexagon level cannot \
	be beaten, and drafts sewing patterns to your measurements.$\r$\n$\r$\nIt is installed for you alone, with an \
	entry in the Start menu. It will open .infill, .ptz and .draft files."
!define MUI_FINISHPAGE_RUN "$INSTDIR\weft.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "Weft will be removed. Your documents and Weft's settings stay."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

!define CLASSES "Software\Classes"
!define INSTALLED "Software\Microsoft\Windows\CurrentVersion\Uninstall\Weft"

!macro EachFileType action
	!insertmacro ${action} infill "Infill template"
	!insertmacro ${action} ptz "Patternizer program"
	!insertmacro ${action} draft "Drafting script"
!macroend

!macro Register extension description
	WriteRegStr HKCU "${CLASSES}\.${extension}" "" "Weft.${extension}"
	WriteRegStr HKCU "${CLASSES}\.${extension}\OpenWithProgids" "Weft.${extension}" ""
	WriteRegStr HKCU "${CLASSES}\Weft.${extension}" "" "${description}"
	WriteRegStr HKCU "${CLASSES}\Weft.${extension}\DefaultIcon" "" "$INSTDIR\weft.exe,0"
	WriteRegStr HKCU "${CLASSES}\Weft.${extension}\shell\open\command" "" '"$INSTDIR\weft.exe" "%1"'
!macroend

; An extension that another program has claimed since is left to it.
!macro Unregister extension description
	DeleteRegKey HKCU "${CLASSES}\Weft.${extension}"
	DeleteRegValue HKCU "${CLASSES}\.${extension}\OpenWithProgids" "Weft.${extension}"
	DeleteRegKey /ifempty HKCU "${CLASSES}\.${extension}\OpenWithProgids"
	ReadRegStr $0 HKCU "${CLASSES}\.${extension}" ""
	${If} $0 == "Weft.${extension}"
		DeleteRegValue HKCU "${CLASSES}\.${extension}" ""
		DeleteRegKey /ifempty HKCU "${CLASSES}\.${extension}"
	${EndIf}
!macroend

!macro TellExplorerOfFileTypes
	System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

; A program that is running can be neither replaced nor deleted, and ending it could lose work.
!macro WaitForWeftToClose
	${DoWhile} ${FileExists} "$INSTDIR\weft.exe"
		ClearErrors
		FileOpen $0 "$INSTDIR\weft.exe" a
		${IfNot} ${Errors}
			FileClose $0
			${Break}
		${EndIf}
		${IfNot} ${Cmd} 'MessageBox MB_RETRYCANCEL "Weft is running. Close it, and press Retry." /SD IDCANCEL IDRETRY'
			Abort
		${EndIf}
	${Loop}
!macroend

Section
	!insertmacro WaitForWeftToClose
	SetOutPath "$INSTDIR"
	File "${FOLDER}/weft.exe" "${FOLDER}/weft-cli.exe" "${FOLDER}/NOTICES.txt"
	WriteUninstaller "$INSTDIR\uninstall.exe"
	SetOutPath "$DOCUMENTS" ; where the shortcut starts
	CreateShortcut "$SMPROGRAMS\Weft.lnk" "$INSTDIR\weft.exe"
	!insertmacro EachFileType Register
	!insertmacro TellExplorerOfFileTypes
	WriteRegStr HKCU "${INSTALLED}" DisplayName "Weft"
	WriteRegStr HKCU "${INSTALLED}" DisplayVersion "${VERSION}"
	WriteRegStr HKCU "${INSTALLED}" DisplayIcon "$INSTDIR\weft.exe"
	WriteRegStr HKCU "${INSTALLED}" Publisher "The Weft project"
	WriteRegStr HKCU "${INSTALLED}" UninstallString '"$INSTDIR\uninstall.exe"'
	WriteRegDWORD HKCU "${INSTALLED}" NoModify 1
	WriteRegDWORD HKCU "${INSTALLED}" NoRepair 1
SectionEnd

; Files go by name, so that whatever the user has put in the folder stays.
Section Uninstall
	!insertmacro WaitForWeftToClose
	Delete "$SMPROGRAMS\Weft.lnk"
	Delete "$INSTDIR\weft.exe"
	Delete "$INSTDIR\weft-cli.exe"
	Delete "$INSTDIR\NOTICES.txt"
	Delete "$INSTDIR\uninstall.exe"
	RMDir "$INSTDIR"
	!insertmacro EachFileType Unregister
	!insertmacro TellExplorerOfFileTypes
	DeleteRegKey HKCU "${INSTALLED}"
SectionEnd
