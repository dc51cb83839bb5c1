//go:build cgo

package launch

// On Linux each file dialog is a child process. sqweek/dialog runs GTK's event
// loop only while a dialog is open. Text copied in one would leave GTK as the
// clipboard's owner, never to answer again, and the next paste would wait for
// ever. A process gives up the clipboard by ending.

import (
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"syscall"

	"fyne.io/fyne/v2"
)

const (
	// dialogVariable tells Weft that it has been started to show one dialog. The C in environment_linux.go reads it too.
	dialogVariable = "WEFT_FILE_DIALOG"
	// replyDescriptor is the first after the standard three, on which GTK's modules may print.
	replyDescriptor = 3
)

type dialogReply struct{ Path, Failure string }

func newDialogs(app fyne.App) dialogs {
	return func(request dialogRequest) (string, error) {
		fyne.DoAndWait(func() { request.Parent = systemWindow(app) })
		reply, err := askChild(request)
		switch {
		case err != nil:
			return "", fmt.Errorf("the file dialog cannot be shown: %w", err)
		case reply.Failure != "":
			return "", errors.New(reply.Failure)
		}
		return reply.Path, nil
	}
}

// askChild returns only once the child has ended, and so has let go of the clipboard.
func askChild(request dialogRequest) (reply dialogReply, err error) {
	replies, childEnd, err := os.Pipe()
	if err != nil {
		return reply, err
	}
	defer replies.Close()
	defer childEnd.Close()
	child := exec.Command("/proc/self/exe") // which still works once an upgrade has replaced the file
	child.Args[0] = os.Args[0]
	child.Env = append(os.Environ(), dialogVariable+"=1")
	child.Stderr = os.Stderr
	child.ExtraFiles = []*os.File{childEnd}
	requests, err := child.StdinPipe()
	if err != nil {
		return reply, err
	}
	if err := child.Start(); err != nil {
		return reply, err
	}
	childEnd.Close()
	err = gob.NewEncoder(requests).Encode(request)
	if err == nil {
		err = gob.NewDecoder(replies).Decode(&reply)
	}
	requests.Close()
	if ended := child.Wait(); err != nil && ended != nil {
		return reply, ended // which says more than the broken pipe does
	}
	return reply, err
}

// serveDialog is the child's side. It reports false in a process that is not such a child.
func serveDialog() (served bool, err error) {
	if os.Getenv(dialogVariable) == "" {
		return false, nil
	}
	// The dialog can start a file manager, which can start another Weft.
	os.Unsetenv(dialogVariable)
	syscall.CloseOnExec(replyDescriptor)
	var request dialogRequest
	if err := gob.NewDecoder(os.Stdin).Decode(&request); err != nil {
		return true, err
	}
	go exitWithParent()
	keepDialogInFrontOf(request.Parent)
	var reply dialogReply
	reply.Path, err = showDialog(request)
	if err != nil {
		reply.Failure = err.Error()
	}
	return true, gob.NewEncoder(os.NewFile(replyDescriptor, "reply")).Encode(reply)
}

// exitWithParent waits for the end of the standard input, which the window holds open for as long as it lives.
func exitWithParent() {
	_, _ = io.Copy(io.Discard, os.Stdin)
	os.Exit(0)
}
