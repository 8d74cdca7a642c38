@echo off
rem Starts Flowgate: the workbench on Equinox, or a sub-command on a flat classpath.
rem Honours JAVA_OPTS and FLOWGATE_USER_HOME, and JAVA_HOME where there is no runtime folder.
setlocal
for %%d in ("%~dp0.") do set "product=%%~fd"
if not defined FLOWGATE_USER_HOME set "FLOWGATE_USER_HOME=%USERPROFILE%\.flowgate"
set "bin=%product%\runtime\bin\"
if exist "%bin%java.exe" goto dispatch
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"

set "major=0"
for /f "tokens=4 delims=.+- " %%v in ('call "%bin%java" -fullversion 2^>^&1 ^| findstr /c:"full version"') do set "major=%%v"
set "major=%major:"=%"
if %major% geq 17 goto dispatch
echo flowgate: Java 17 or later is needed, and none was found. Install it, or set JAVA_HOME. 1>&2
if "%~1"=="" pause
exit /b 2

:dispatch
set common=-XX:MaxRAMPercentage=60 -Dfile.encoding=UTF-8 -Djava.awt.headless=true -Dshut.up.ojAlgo=true "-Dflowgate.home=%product%"
if "%~1"=="" goto workbench
for %%c in (compare schemes validate convert powerflow diagram study check-scheme chart map contingencies sensitivities rights help) do if "%~1"=="%%c" goto commandline
if exist "%~1" goto workbench

:commandline
rem The serial collector starts from a small heap, and grows it only as the live data grow.
set "collector=-XX:+UseSerialGC -Xms120m"
if defined JAVA_OPTS set "collector="
"%bin%java" %collector% -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=60 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=6 -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=60000 -XX:Tier4BackEdgeThreshold=80000 %common% %JAVA_OPTS% -cp "%product%\lib\*" org.flowgate.cli.internal.Main %*
exit /b %errorlevel%

:workbench
start "" "%bin%javaw.exe" %common% %JAVA_OPTS% -jar "%product%\plugins\@LAUNCHER@" -configuration "%FLOWGATE_USER_HOME%\cache\@BUILD@" -data "%FLOWGATE_USER_HOME%\workbench" %*
