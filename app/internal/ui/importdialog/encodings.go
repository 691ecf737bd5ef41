package importdialog

import "sortie/app/internal/ui/controls"

var encodings = []controls.Option[string]{
	{Label: "As the file says"},
	{Value: "utf-8", Label: "Unicode (UTF-8)"},
	{Value: "windows-1252", Label: "Western European"},
	{Value: "windows-1250", Label: "Central European"},
	{Value: "windows-1251", Label: "Cyrillic"},
	{Value: "windows-1253", Label: "Greek"},
	{Value: "windows-1254", Label: "Turkish"},
	{Value: "windows-1255", Label: "Hebrew"},
	{Value: "windows-1256", Label: "Arabic"},
	{Value: "windows-1257", Label: "Baltic"},
	{Value: "windows-1258", Label: "Vietnamese"},
	{Value: "windows-874", Label: "Thai"},
	{Value: "shift_jis", Label: "Japanese"},
	{Value: "gbk", Label: "Chinese, simplified"},
	{Value: "big5", Label: "Chinese, traditional"},
	{Value: "euc-kr", Label: "Korean"},
}
